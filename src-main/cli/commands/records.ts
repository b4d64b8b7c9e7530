import type { AddCommands } from '../session'

export const addRecordsCommands: AddCommands = () => undefined
