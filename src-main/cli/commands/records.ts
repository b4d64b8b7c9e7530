import type { AddCommands } from '../session'
import { addBackupCommands } from './records/backup'
import { addCompareCommands } from './records/compare'
import { addReportCommand, addRunFileCommands } from './records/files'
import { addHistoryCommand } from './records/history'
import { addLotCommands } from './records/lots'
import { addPublishCommand } from './records/publish'
import { addRevisionCommands } from './records/revisions'
import { addSettingsCommand } from './records/settings'
import { addShowCommand } from './records/show'

export const addRecordsCommands: AddCommands = (program, session) => {
  const runs = addHistoryCommand(program, session)
  addShowCommand(runs, session)
  addCompareCommands(runs, session)
  addRevisionCommands(runs, session)
  addRunFileCommands(runs, session)
  addReportCommand(program, session)
  addLotCommands(program, session)
  addSettingsCommand(program, session)
  addPublishCommand(program, session)
  addBackupCommands(program, session)
}
