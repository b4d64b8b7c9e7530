import { uniq } from 'es-toolkit'

/** It ends with its clause or its brackets, but never inside a quoted path, which may hold either. */
const COMMAND = /(?:sudo (?:cp|usermod|apt)|brew) (?:"[^"]*"|[^"\n])*?(?=, then|[;)])/g

/** The commands that a fix names, to be shown again where they are easy to copy. */
export const commandsIn = (message: string): string[] => uniq(message.match(COMMAND) ?? [])

/** A command that follows "Run:" is too long to read in a sentence, so it is shown only once. */
export const proseOf = (message: string): string =>
  commandsIn(message).reduce(
    (prose, command) => prose.replaceAll(`Run: ${command}`, 'Run the command below'),
    message
  )
