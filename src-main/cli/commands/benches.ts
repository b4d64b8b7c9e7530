import type { AddCommands } from '../session'

export const addBenchesCommands: AddCommands = () => undefined
