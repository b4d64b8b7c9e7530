import { join } from 'node:path'
import { preferencesSchema } from '@shared/api/app'
import type { appApi } from '@shared/api/app'
import type { Handlers } from '@shared/api/procedure'
import { version } from '../../package.json'
import { logPath, writeLog } from '../support/log'
import { StateFile } from '../support/state-file'
import type { Context } from './context'

export function createAppService({ dataDir, host, access }: Context) {
  const preferences = new StateFile(join(dataDir, 'preferences.json'))
  return {
    info: () => ({
      version,
      dataDir,
      logFile: logPath(dataDir),
      preferences: preferencesSchema.parse(preferences.read()),
      runUnderWay: access.isHeldByRun
    }),
    savePreferences: (input) => preferences.write(input),
    setUnsaved: ({ unsaved }) => host.onUnsaved?.(unsaved),
    logError: ({ message }) => writeLog(dataDir, 'error', `screen: ${message}`)
  } satisfies Handlers<typeof appApi>
}
