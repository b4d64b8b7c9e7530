import { launchVirtual } from './runs'

export const CONFIRM = { kind: 'confirm' }

/** An attended run of the five luminance points, driven as the wizard drives it. */
export async function attended(options = {}) {
  const active = await launchVirtual({ checks: ['luminance'], unattended: false, ...options })
  const { wizard } = active.workbench
  async function until(reached) {
    let progress = await wizard.watch({})
    while (!reached(progress)) progress = await wizard.watch({ after: progress.version })
    return progress
  }
  let answered = 0
  const nextPrompt = () => until(({ prompt }) => prompt?.id > answered)
  async function confirm(times = 1) {
    for (let done = 0; done < times; done++) {
      answered = (await nextPrompt()).prompt.id
      wizard.answer({ promptId: answered, answer: CONFIRM })
    }
  }
  /** Confirms each prompt until one that matches, which it gives and leaves open. */
  async function confirmUntil(text) {
    for (;;) {
      const progress = await nextPrompt()
      if (text.test(progress.prompt.text)) return progress
      answered = progress.prompt.id
      wizard.answer({ promptId: answered, answer: CONFIRM })
    }
  }
  async function finish() {
    wizard.runUnattended()
    await active.runner.done
    return active.stored()
  }
  return {
    ...active,
    wizard,
    until,
    nextPrompt,
    confirm,
    confirmUntil,
    finish,
    panel: active.lease.virtual.panel
  }
}
