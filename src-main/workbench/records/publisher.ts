import { messageOf } from '@shared/errors'
import type { PublishStatus } from '@shared/records/settings'
import { readConnection } from '../../runs/publish/connection'
import { outboxStatus } from '../../runs/publish/outbox'
import { keepTrying } from '../../runs/publish/retry'
import { writeLog } from '../../support/log'
import { oneAtATime } from '../../support/turns'
import type { Context } from '../context'
import type { JobOutput } from './jobs'

/** Empties the outbox, now or from time to time. Nothing in a run ever waits for it. */
export class Publisher {
  private problem: string | undefined
  /** The database last reached. Another one is contacted even when the outbox is empty. */
  private reached: string | undefined
  private pause: Promise<unknown> = Promise.resolve()
  private readonly inTurn = oneAtATime()

  constructor(
    private readonly context: Pick<Context, 'dataDir' | 'store'>,
    private readonly deliver: (all: boolean) => Promise<JobOutput<'publish'>>
  ) {}

  async status(): Promise<PublishStatus> {
    const database = (await readConnection(this.context.dataDir))?.name
    await this.pause
    return { database, ...outboxStatus(this.context.store()), problem: database && this.problem }
  }

  async publish(all: boolean): Promise<PublishStatus & { published: number }> {
    const { published, problem } = await this.inTurn(() => this.deliver(all))
    this.note(problem)
    const status = await this.status()
    this.reached = problem ? undefined : status.database
    return { ...status, problem, published }
  }

  keepPublishing(signal: AbortSignal): Promise<void> {
    return keepTrying(async () => {
      try {
        if (!(await readConnection(this.context.dataDir))) return true
        const { database, waiting } = await this.status()
        if (!waiting && database === this.reached) return true
        return !(await this.publish(false)).problem
      } catch (error) {
        this.note(messageOf(error))
        return false
      }
    }, signal)
  }

  /** Keeps the regular looks at the outbox from opening the store while `work` is done. */
  pausedFor<T>(work: () => Promise<T>): Promise<T> {
    const outcome = work()
    this.pause = outcome.catch(() => undefined)
    return outcome
  }

  /** An outage is logged once, however long it lasts. */
  private note(problem: string | undefined): void {
    if (problem && problem !== this.problem) writeLog(this.context.dataDir, 'error', problem)
    this.problem = problem
  }
}
