import type { AddCommands } from '../session'

export const addUiCommands: AddCommands = () => undefined
