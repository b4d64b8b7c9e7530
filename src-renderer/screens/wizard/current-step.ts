import type { RunProgress, StepProgress } from '@shared/runs/progress'

/** There is none during set-up, review and teardown. */
export const currentStep = ({ steps, current }: RunProgress): StepProgress | undefined =>
  current === undefined ? undefined : steps[current]
