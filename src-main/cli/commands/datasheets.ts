import type { AddCommands } from '../session'

export const addDatasheetsCommands: AddCommands = () => undefined
