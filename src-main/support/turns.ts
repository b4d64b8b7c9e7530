import { limitAsync } from 'es-toolkit'

/** Gives a function that starts each piece of work only when all before it have ended. */
export const oneAtATime = () => limitAsync(<T>(work: () => Promise<T>) => work(), 1)
