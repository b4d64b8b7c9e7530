import type { AddCommands } from '../session'
import { addEdidCommand } from './edid'
import { addTimingCommand } from './timing'

export const addBringupCommands: AddCommands = (program, session) => {
  addEdidCommand(program, session)
  addTimingCommand(program, session)
}
