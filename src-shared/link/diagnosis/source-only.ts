import type { LinkFaults } from '../link'
import { sourceCause } from './causes'
import { SOURCE_FAULTS } from './faults'
import { rampsQuestion } from './questions'
import { receive } from './receive'
import { symptomsWith } from './symptoms'
import type { OwnAdvice } from './symptoms'

/** For a link whose own faults have no model: those of the source, and advice in words. */
export const sourceFaultsOnly = (advice: OwnAdvice): LinkFaults => ({
  offered: SOURCE_FAULTS,
  receive,
  firstQuestion: (panel) => rampsQuestion(panel, {}),
  causeOf: sourceCause,
  symptoms: symptomsWith(advice)
})
