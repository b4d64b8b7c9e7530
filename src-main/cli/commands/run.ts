import type { AddCommands } from '../session'

export const addRunCommands: AddCommands = () => undefined
