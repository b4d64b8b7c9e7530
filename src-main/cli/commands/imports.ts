import type { AddCommands } from '../session'

export const addImportsCommands: AddCommands = () => undefined
