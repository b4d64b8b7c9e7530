import type { AddCommands } from '../session'

export const addSpecsCommands: AddCommands = () => undefined
