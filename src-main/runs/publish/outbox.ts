import { recordSchema } from '@shared/records/record'
import type { PublishStatus } from '@shared/records/settings'
import { unlessDamaged } from '../store/damage'
import type { RunStore } from '../store/store'
import type { SharedDatabase } from './shared'

const PUBLISHED_TO = 'published-to'

/** A run enters the outbox in the commit that ends or revises it, and leaves once the server has it. */
export function outboxStatus(store: RunStore): Pick<PublishStatus, 'waiting' | 'refused'> {
  return store.database.read((file) => ({
    waiting: file.value<number>('SELECT count(*) FROM outbox WHERE refusal IS NULL') ?? 0,
    refused: file.all<PublishStatus['refused'][number]>(
      'SELECT id AS runId, refusal AS reason FROM outbox JOIN runs USING (place) WHERE refusal IS NOT NULL'
    )
  }))
}

export function enqueueAll(store: RunStore): void {
  const sql =
    "INSERT OR REPLACE INTO outbox (place) SELECT place FROM runs WHERE state <> 'open' ORDER BY place"
  store.database.write((file) => file.run(sql))
}

function nextTicket(store: RunStore): { ticket: number; id: string } | undefined {
  const sql =
    'SELECT ticket, id FROM outbox JOIN runs USING (place) WHERE refusal IS NULL ORDER BY ticket LIMIT 1'
  return store.database.read((file) => file.all<{ ticket: number; id: string }>(sql))[0]
}

/** Gives the reason why this run can never be delivered. A passing failure is thrown instead. */
async function deliver(
  store: RunStore,
  shared: SharedDatabase,
  id: string
): Promise<string | undefined> {
  const record = unlessDamaged(() => store.getRecord(id))
  if (!record) return "It is damaged in this station's store. Restore it from a backup."
  // Thrown from further on, this would hold up every run behind it.
  if (!recordSchema.safeParse(record).success) return 'It does not have the form of a run.'
  return shared.put(record)
}

/** Sends all that waits, oldest first, and calls `onPublished` for each run delivered. */
export async function emptyOutbox(
  store: RunStore,
  shared: SharedDatabase,
  onPublished: () => void
): Promise<void> {
  // Another database, or one that was set up afresh, has none of what was published before.
  if (store.setting(PUBLISHED_TO) !== shared.identity) {
    enqueueAll(store)
    store.saveSetting(PUBLISHED_TO, shared.identity)
  }
  for (let next = nextTicket(store); next; next = nextTicket(store)) {
    const { ticket, id } = next
    const refusal = await deliver(store, shared, id)
    store.database.write((file) =>
      refusal
        ? file.run('UPDATE outbox SET refusal = ? WHERE ticket = ?', refusal, ticket)
        : file.run('DELETE FROM outbox WHERE ticket = ?', ticket)
    )
    if (!refusal) onPublished()
  }
}
