import { once } from 'node:events'
import { openInBrowser } from '../../server/browser'
import { createDispatch } from '../../server/dispatch'
import { startServer } from '../../server/server'
import { writeLog } from '../../support/log'
import { toWholeNumberIn } from '../flags'
import { examples } from '../session'
import type { AddCommands } from '../session'

export const addUiCommands: AddCommands = (program, session) => {
  program
    .command('ui')
    .description('open the app in a browser, served to this PC only')
    .option(
      '--port <number>',
      'the port on 127.0.0.1 (default: any free one)',
      toWholeNumberIn(0, 65_535)
    )
    .option('--no-open', 'print the address without opening a browser')
    .addHelpText('after', examples('ui', 'ui --port 8410 --no-open'))
    .action(async ({ port, open }: { port?: number; open: boolean }) => {
      const { context } = session.workbench
      const { url, close } = await startServer(createDispatch(context), { port })
      writeLog(context.dataDir, 'info', 'The browser host started.')
      session.print({ url }, `Panelbench is at ${url}\nPress Ctrl+C to stop it.`)
      if (open) openInBrowser(url)
      if (!session.signal.aborted) await once(session.signal, 'abort')
      await close()
    })
}
