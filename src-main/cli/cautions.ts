import { InputError } from '@shared/errors'
import type { Session } from './session'
import { printable } from './table'
import { openTerminal } from './terminal-lines'

/** A person at the keyboard decides. A script is only told, since its lines answer the run's questions. */
export async function tellCautions(session: Session, cautions: string[]): Promise<void> {
  for (const caution of cautions) session.stderr(`CAUTION: ${printable(caution)}\n`)
  if (!session.stdin.isTTY) return
  const terminal = openTerminal(session)
  const answer = await terminal.ask('Power the panel anyway? [Enter, or "cancel"]')
  terminal.close()
  if (answer === undefined || !/^(y|yes|ok)?$/i.test(answer))
    throw new InputError('Cancelled. The panel was not powered.')
}
