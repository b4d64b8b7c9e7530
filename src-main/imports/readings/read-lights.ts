import { InputError } from '@shared/errors'
import { FILE_KINDS } from '@shared/imports/mapping'
import { decodeText } from '../../support/text'
import { refuseForeign } from '../formats'
import { firstLines, headOf, readWhole } from '../source'
import type { Source } from '../source'
import { isWorkbook, readWorkbook } from '../table/grid'
import type { Grid } from '../table/grid'
import { isCgats } from './cgats'
import { isUniformityReport, readUniformityReport } from './displaycal'
import type { Job } from './job'
import type { LightFile } from './light-row'
import { blockOfMeterLog, isMeterLog } from './meter-log'
import { blocksIn, gridOfText, isTableByOrder, likeness, separatorOf, tooLarge } from './sheets'
import { readBlocks } from './table'
import { readTi3 } from './ti3'

const LIMIT_MB = 20
const MOST_TI3_LINES = 50_000
/** A uniformity report has its readings after some 40 kB of scripts. */
const HEAD_BYTES = 500_000

function readGrids(grids: Grid[], job: Job): LightFile {
  job.ledger.takenFor = FILE_KINDS.table
  const blocks = blocksIn(grids, job)
  if (blocks.some(({ sideways }) => sideways))
    job.ledger.takenFor += ', with a patch in each column'
  return readBlocks(blocks, job)
}

/** None for a binary file, which only the readers of captures may know. */
const linesIfText = (source: Source): Promise<string[]> =>
  firstLines(source).catch((error: unknown) => {
    if (error instanceof InputError) return []
    throw error
  })

/** Undefined for a file that holds no readings of light, and may be a capture. Its content decides. */
export async function readLights(source: Source, job: Job): Promise<LightFile | undefined> {
  const { name, mapping, ledger } = job
  const head = await headOf(source, HEAD_BYTES)
  const wholeText = async (takenFor: string) => {
    ledger.takenFor = takenFor
    return decodeText(await readWhole(source, LIMIT_MB))
  }
  if (isUniformityReport(decodeText(head)))
    return { rows: readUniformityReport(await wholeText("DisplayCAL's uniformity report"), job) }
  refuseForeign(name, head)
  if (mapping.as === 'capture') return undefined
  if (isWorkbook(name, head)) {
    const grids = await readWorkbook(source)
    const isTable = isTableByOrder(mapping) || grids.some((grid) => likeness(grid, mapping) > 0)
    return isTable ? readGrids(grids, job) : undefined
  }
  const lines = await linesIfText(source)
  if (isCgats(lines)) {
    const text = await wholeText("Argyll's measurements of a display (.ti3)")
    if (text.split('\n', MOST_TI3_LINES + 1).length > MOST_TI3_LINES)
      throw tooLarge(name, `${MOST_TI3_LINES.toLocaleString('en')} lines`)
    return { rows: readTi3(text, job) }
  }
  if (isMeterLog(lines))
    return readBlocks([blockOfMeterLog(await wholeText("A log of a meter's replies"), job)], job)
  const separator = lines.length > 0 && separatorOf(name, lines.join('\n'), mapping)
  if (!separator) return undefined
  return readGrids([gridOfText(name, await wholeText(FILE_KINDS.table), separator)], job)
}
