import { compact, minBy, uniq } from 'es-toolkit'
import { InputError } from '../errors'
import { countOf, formatTime } from '../format'
import type { Instrument, RunHeader } from '../runs/run'
import { DEVICE_ROLES, railKey } from './schema'
import type { BenchSetup, DeviceRole, Validation, ValidationAnswer } from './schema'
import { CONNECT_STEP, validationSteps } from './validation-steps'

export const VALIDATION_STATES = ['valid', 'partial', 'failed', 'changed', 'never'] as const

export interface ValidationStatus {
  state: (typeof VALIDATION_STATES)[number]
  /** The time of the oldest answer, so that doing one step again does not renew the rest. */
  validatedAt?: string
  /** Completes "Bench validated: ". */
  text: string
}

type Identity = Pick<Instrument, 'role' | 'model' | 'serial' | 'firmware'>

/** Which rail each channel of the supply feeds, and which way round. */
export const supplyWiring = ({ supply }: BenchSetup): string[] =>
  Object.entries(supply?.rails ?? {})
    .map(
      ([id, n]) =>
        `${railKey(id)} on channel ${n}${supply?.negativeChannels?.includes(n) ? ', negative' : ''}`
    )
    .sort()

/** The settings on which a device's steps depend. Its address and its calibration dates may change. */
function settingsOf(setup: BenchSetup, role: DeviceRole): string | undefined {
  const { meter, scope, supply } = setup
  const details: Partial<Record<DeviceRole, (string | false | 0 | undefined)[]>> = {
    meter: [
      meter?.model,
      meter?.calibrationChannel && `calibration ${meter.calibrationChannel}`,
      meter?.displayType && `display type ${meter.displayType}`
    ],
    scope: [`photodiode on channel ${scope?.photodiodeChannel}`],
    supply: [...supplyWiring(setup), supply?.throughBoard && 'through a board']
  }
  return setup[role] && compact([setup[role].driver, ...(details[role] ?? [])]).join(', ')
}

/** The serial number that the set-up asks for, if it does. */
function statedSerial(setup: BenchSetup, role: DeviceRole): string | undefined {
  if (role === 'output')
    return ['displaylink', 'gud'].includes(setup.output.driver) ? setup.output.device : undefined
  return setup[role]?.serial
}

const nameOf = ({ model, serial, firmware }: Identity): string =>
  compact([model, serial && `no. ${serial}`, firmware && `firmware ${firmware}`]).join(', ')

/** How each device differs from the one that was validated. `attached` is what answered just now. */
function changesOf(setup: BenchSetup, attached: Identity[]): Map<DeviceRole, string> {
  const changeOf = (role: DeviceRole) => {
    const was = setup.validation?.devices.find((device) => device.role === role)
    const settings = settingsOf(setup, role)
    if (!was || !settings)
      return (was && `the ${role} was removed`) ?? (settings && `a ${role} was added`)
    if (was.settings !== settings)
      return `the ${role} was set up as "${was.settings}", and is now "${settings}"`
    const now = attached.find((device) => device.role === role)
    if (now && nameOf(now) !== nameOf(was))
      return `the ${role} was ${nameOf(was)}, and is now ${nameOf(now)}`
    const serial = statedSerial(setup, role)
    if (serial && was.serial && serial.toUpperCase() !== was.serial.toUpperCase())
      return `the ${role} was no. ${was.serial}, and is now no. ${serial}`
    return undefined
  }
  return new Map(
    DEVICE_ROLES.flatMap((role) => {
      const change = changeOf(role)
      return change ? [[role, change] as const] : []
    })
  )
}

/** The answers that are about the bench as it is now. */
export function standingAnswers(setup: BenchSetup, attached: Identity[] = []): ValidationAnswer[] {
  const changes = changesOf(setup, attached)
  return validationSteps(setup)
    .filter(({ role }) => (role ? !changes.has(role) : changes.size === 0))
    .flatMap(({ id }) => setup.validation?.answers.find(({ step }) => step === id) ?? [])
}

export function validationStatus(setup: BenchSetup, attached: Identity[] = []): ValidationStatus {
  const validatedAt = minBy(setup.validation?.answers ?? [], ({ at }) => Date.parse(at))?.at
  if (!validatedAt) return { state: 'never', text: 'Never' }
  const day = formatTime(validatedAt).slice(0, 'YYYY-MM-DD'.length)
  const status = (state: ValidationStatus['state'], text: string) => ({ state, validatedAt, text })
  const changes = [...changesOf(setup, attached).values()]
  if (changes.length > 0)
    return status('changed', `Not as it is now. Since ${day}, ${changes.join('; ')}`)

  const [steps, answers] = [validationSteps(setup), standingAnswers(setup)]
  const having = (outcome: ValidationAnswer['outcome']) =>
    steps.filter(({ id }) => answers.some((each) => each.step === id && each.outcome === outcome))
  const [passed, failed] = [having('pass'), having('fail')]
  if (failed.length > 0)
    return status(
      'failed',
      `No. It failed at: ${failed.map(({ title }) => title).join('; ')} (begun ${day})`
    )
  const names = uniq(compact(answers.map(({ by }) => by)))
  const when = names.length > 0 ? `${day}, by ${names.join(', ')}` : day
  if (passed.length === steps.length) return status('valid', when)
  return status(
    'partial',
    `Only in part (${passed.length} of ${countOf(steps.length, 'step')}), ${when}`
  )
}

/** As it stood when the run began, held against the devices that took part. */
export function validationOfRun({
  simulated,
  bench
}: Pick<RunHeader, 'simulated' | 'bench'>): ValidationStatus {
  if (simulated) return { state: 'never', text: 'Never: it is virtual' }
  if (!bench.setup) return { state: 'never', text: 'Not known: the readings were imported' }
  return validationStatus(bench.setup, bench.instruments)
}

/** Notes the devices that answered. The answers about any that has changed are dropped. */
export function withDevices(
  setup: BenchSetup,
  attached: Identity[],
  stamp: Pick<ValidationAnswer, 'at' | 'by'>
): Validation {
  const kept = standingAnswers(setup, attached).filter(({ step }) => step !== CONNECT_STEP)
  return {
    devices: attached.map(({ role, model, serial, firmware }) => ({
      role,
      model,
      serial,
      firmware,
      settings: settingsOf(setup, role) ?? ''
    })),
    answers: [{ step: CONNECT_STEP, outcome: 'pass', ...stamp }, ...kept]
  }
}

export function withAnswer(setup: BenchSetup, answer: ValidationAnswer): Validation {
  const { validation } = setup
  if (answer.step === CONNECT_STEP || !validationSteps(setup).some(({ id }) => id === answer.step))
    throw new InputError(
      `The bench ${setup.name} has no step "${answer.step}" for a person to judge.`
    )
  if (!validation || changesOf(setup, []).size > 0)
    throw new InputError(
      'Connect to the devices first, so that the record says which ones it is about.'
    )
  if (answer.outcome !== 'pass' && !answer.note)
    throw new InputError(
      `Say in the note ${answer.outcome === 'fail' ? 'what you saw' : 'why it is skipped'}.`
    )
  const others = validation.answers.filter(({ step }) => step !== answer.step)
  return { ...validation, answers: [...others, answer] }
}
