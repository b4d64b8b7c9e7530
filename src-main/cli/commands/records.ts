import type { AddCommands } from '../session'
import { addReportCommand, addRunFileCommands } from './records/files'
import { addHistoryCommand } from './records/history'
import { addLotCommands } from './records/lots'
import { addOneRunCommands } from './records/one-run'
import { addRevisionCommands } from './records/revisions'
import { addStationCommands } from './records/station'

export const addRecordsCommands: AddCommands = (program, session) => {
  const runs = addHistoryCommand(program, session)
  addOneRunCommands(runs, session)
  addRevisionCommands(runs, session)
  addRunFileCommands(runs, session)
  addReportCommand(program, session)
  addLotCommands(program, session)
  addStationCommands(program, session)
}
