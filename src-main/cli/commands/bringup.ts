import type { AddCommands } from '../session'

export const addBringupCommands: AddCommands = () => undefined
