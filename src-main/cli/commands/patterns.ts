import type { AddCommands } from '../session'

export const addPatternsCommands: AddCommands = () => undefined
