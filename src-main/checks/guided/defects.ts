import { randomInt } from 'node:crypto'
import { uniqBy } from 'es-toolkit'
import type { Figure } from '@shared/charts/figure'
import { withBox } from '@shared/patterns/frame'
import { buildPattern } from '@shared/patterns/patterns'
import type { Mark, ReadingValue } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import type { Check, Evidence, Step, StepContext } from '../check'
import type { Measured, Outcome, Unmeasured } from '../outcome'
import { idInMode, titleInMode, usualAndModesOf } from '../in-mode'
import type { Readings } from '../readings'
import { askYesNo, inspection, rejectionAt } from './yes-no'

const FIELDS = ['black', 'white', 'red', 'green', 'blue']
const TITLES = {
  bright: 'Bright dots',
  dark: 'Dark dots',
  cluster: 'Dots in clusters',
  blemish: 'Blemishes'
}
type DefectType = keyof typeof TITLES
const ATTENTION_STEP = 'defects/attention'
const APPEARANCE_STEP = 'defects/appearance'
const MOST_DOTS = 6
/** Two faults within a block of 5 by 5 pixels are a cluster. */
const CLUSTER_PX = 4

const stepIdOf = (pattern: string, mode?: string) => idInMode(`defects/${pattern}`, mode)
const modesIn = (spec: Spec) => usualAndModesOf(limitsOf(spec, 'defects'))

/** Counting dots put at random proves that someone is looking, closely enough to see a defect. */
async function countDots(context: StepContext): Promise<ReadingValue> {
  const { spec } = context
  const shown = randomInt(2, MOST_DOTS + 1)
  let frame = buildPattern('black', spec)
  for (let dot = 0; dot < shown; dot++) {
    // Each has a column of its own, so that two never touch.
    const x = Math.floor(((dot + randomInt(20, 80) / 100) * spec.width) / shown)
    const y = randomInt(2, spec.height - 4)
    frame = withBox(frame, { x, y, width: 2, height: 2 }, [255, 255, 255])
  }
  await context.show('black', frame)
  const choices = Array.from({ length: MOST_DOTS + 2 }, (_, n) => ({ id: `${n}`, label: `${n}` }))
  const text = 'How many small white dots are on the panel?'
  const counted = Number((await context.ask({ kind: 'choice', sight: 'dots', text, choices })).id)
  // More than were shown may be real defects; fewer means that some were missed.
  if (counted >= shown) return { kind: 'numbers', values: { shown, counted } }
  const reason = `${shown} dots were shown and ${counted} counted. Look closer, in a darker room, and try again.`
  return { kind: 'error', reason }
}

const marksOn = (readings: Readings, patterns: string[], mode?: string): Mark[] =>
  patterns.flatMap((pattern) => readings.value(stepIdOf(pattern, mode), 'marks')?.marks ?? [])

async function markDefects(
  context: StepContext,
  pattern: string,
  mode?: string
): Promise<ReadingValue> {
  const { readings } = context
  const replaces = marksOn(readings, [pattern], mode).length > 0
  const again = replaces ? ' This replaces the marks made on it before, so make them again.' : ''
  const text = `Look over the whole ${pattern} field, and mark each defect not yet marked.${again}`
  const others = FIELDS.filter((field) => field !== pattern)
  const marked = marksOn(readings, others, mode).map(({ position }) => position)
  return { kind: 'marks', marks: (await context.ask({ kind: 'marks', text, marked })).marks }
}

function steps(spec: Spec): Step[] {
  const common = { phase: 'bench', estimateMs: 20_000 } as const
  return [
    {
      ...common,
      id: ATTENTION_STEP,
      title: 'Count the test dots',
      obstacle: ({ output }) =>
        output.capabilities.anyPicture ? undefined : 'A generator set by hand has no test dots.',
      take: countDots
    },
    ...modesIn(spec).flatMap((mode) =>
      FIELDS.map((pattern): Step => ({
        ...common,
        id: stepIdOf(pattern, mode),
        title: titleInMode(spec, `Defects on ${pattern}`, mode),
        mode,
        pattern,
        take: (context) => markDefects(context, pattern, mode)
      }))
    ),
    {
      ...common,
      id: APPEARANCE_STEP,
      title: 'Visual inspection',
      pattern: 'white',
      async take(context) {
        const text = 'With the defects marked, are the glass, frame and connector acceptable?'
        return inspection(!(await askYesNo(context, 'appearance', text)))
      }
    }
  ]
}

function count(spec: Spec, marked: Mark[], type: DefectType): number {
  // One dot shows on several fields, and may be marked on each.
  const marks = uniqBy(marked, ({ type, position: { x, y } }) =>
    [type, Math.floor(x * spec.width), Math.floor(y * spec.height)].join()
  )
  if (type !== 'cluster') return marks.filter((mark) => mark.type === type).length
  const dots = marks.filter((mark) => mark.type !== 'blemish').map((mark) => mark.position)
  return dots.filter((a) =>
    dots.some(
      (b) =>
        a !== b &&
        Math.abs(a.x - b.x) * spec.width <= CLUSTER_PX + 0.5 &&
        Math.abs(a.y - b.y) * spec.height <= CLUSTER_PX + 0.5
    )
  ).length
}

/** Someone who missed the test dots, and never counted them right, would miss a defect too. */
const missedDots = ({ readings }: Evidence): boolean =>
  !readings.value(ATTENTION_STEP, 'numbers') &&
  readings.history.some(({ stepId, value }) => stepId === ATTENTION_STEP && value.kind === 'error')

/** Dots counted beyond the test dots are bright dots or dust, and the black field must tell which. */
function unmarkedDots({ readings }: Evidence): string | undefined {
  const { shown = 0, counted = 0 } = readings.value(ATTENTION_STEP, 'numbers')?.values ?? {}
  if (counted - shown <= marksOn(readings, ['black']).length) return undefined
  return `${counted - shown} more dots were counted on black than were shown, and fewer were marked. Mark them, or clean the panel and count again.`
}

/** Too many defects on the fields that were seen is a failure, whatever the others hold. */
function counted(evidence: Evidence, type: DefectType, mode?: string): Measured | Unmeasured {
  const { spec, readings } = evidence
  const stepIds = FIELDS.map((pattern) => stepIdOf(pattern, mode))
  const unseen = stepIds.filter((id) => !readings.value(id, 'marks'))
  const measured = { value: count(spec, marksOn(readings, FIELDS, mode), type), uncertainty: 0 }
  const missed = missedDots(evidence) && 'The test dots were missed, so defects may have been too.'
  const reason = missed || (type === 'bright' && unmarkedDots(evidence))
  if (unseen.length === 0) return reason ? { ...measured, bound: 'at-least', reason } : measured
  const why = readings.whyMissing(unseen, 'every field')
  return measured.value > 0 ? { ...measured, bound: 'at-least', reason: why.reason } : why
}

function results(evidence: Evidence): Outcome[] {
  const { spec, readings } = evidence
  const counts = (Object.keys(TITLES) as DefectType[]).flatMap((type) => {
    const limits = limitsOf(spec, 'defects').filter(({ method }) => method.type === type)
    const own = { title: TITLES[type], unit: '', method: 'Marked by the operator on five fields' }
    const results = limits.length > 0 ? limits : [{ id: `defects.${type}`, mode: undefined }]
    return results.map(({ id, mode }) => ({ id, own, ...counted(evidence, type, mode) }))
  })
  const own = { title: 'Appearance rejected', unit: '', max: 0, method: "The operator's judgement" }
  const rejected = rejectionAt(readings, APPEARANCE_STEP, "the panel's appearance")
  return [...counts, { id: 'defects.appearance', own, ...rejected }]
}

function figures(evidence: Evidence): Figure[] {
  const marks = modesIn(evidence.spec)
    .flatMap((mode) => marksOn(evidence.readings, FIELDS, mode))
    .map((mark, index) => ({
      ...mark,
      label: `${index + 1} ${mark.type}`
    }))
  if (marks.length === 0) return []
  const { width, height } = evidence.spec.activeAreaMm
  const notes = marks.flatMap(({ label, note }) => (note ? [`${label}: ${note}`] : []))
  return [
    {
      id: 'defects',
      title: 'Defects',
      caption: notes.join('; ') || undefined,
      kind: 'map',
      aspect: width / height,
      unit: '',
      points: marks.map(({ position, label }) => ({ ...position, label }))
    },
    ...marks.flatMap(({ photo, label, note }, index): Figure[] => {
      const figure = { id: `defects.${index + 1}`, title: `Defect ${label}`, caption: note }
      return photo ? [{ ...figure, kind: 'photo', dataUrl: photo }] : []
    })
  ]
}

export const defectsCheck: Check = {
  id: 'defects',
  title: 'Pixel defects and appearance',
  methods: ['defects'],
  steps,
  results,
  figures,
  deviations({ readings }) {
    const value = readings.get(ATTENTION_STEP)?.value
    return value && 'reason' in value ? [`The test dots were not counted. ${value.reason}`] : []
  }
}
