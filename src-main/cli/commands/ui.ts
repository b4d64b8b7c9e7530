import { once } from 'node:events'
import { InvalidArgumentError } from 'commander'
import { openInBrowser } from '../../server/browser'
import { startServer } from '../../server/server'
import { writeLog } from '../../support/log'
import { examples } from '../session'
import type { AddCommands } from '../session'

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.')
  return Number(text)
}

export const addUiCommands: AddCommands = (program, session) => {
  program
    .command('ui')
    .description('open the app in a browser, served to this PC only')
    .option('--port <number>', 'the port on 127.0.0.1 (default: any free one)', parsePort)
    .option('--no-open', 'print the address without opening a browser')
    .addHelpText('after', examples('ui', 'ui --port 8410 --no-open'))
    .action(async ({ port, open }: { port?: number; open: boolean }) => {
      const { url, close } = await startServer(session.workbench, { port })
      session.workbench.records.startBackground()
      writeLog(session.workbench.context.dataDir, 'info', 'The browser host started.')
      session.print({ url }, `Panelbench is at ${url}\nPress Ctrl+C to stop it.`)
      if (open) openInBrowser(url)
      if (!session.signal.aborted) await once(session.signal, 'abort')
      await close()
    })
}
