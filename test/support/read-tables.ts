import { expect } from 'vitest'
import writeXlsxFile from 'write-excel-file/node'
import { mergeMappings } from '@shared/imports/mapping'
import { gatherReadings } from '@main/imports/gather'
import { bytesSource } from '@main/imports/source'
import { specOf } from './specs'

export const gather = (content, options = {}, name = 't.csv') =>
  gatherReadings([bytesSource(name, Buffer.from(content))], specOf('B116XW03 V0'), options)
/** Each luminance by its pattern, with the position unless it is the centre. */
export const lightsOf = async (content, options = {}) =>
  Object.fromEntries(
    (await gather(content, options)).readings.map(({ stepId, value }) => [
      stepId.replace(/^light\/|\/0.5000,0.5000/g, ''),
      value.luminanceCdM2
    ])
  )
export const book = (sheets) =>
  writeXlsxFile(
    Object.entries(sheets).map(([sheet, text]) => ({
      sheet,
      data: text.split('\n').map((line) => line.split(',').map((cell) => Number(cell) || cell))
    }))
  ).toBuffer()

/** Expects a question, and reads the file again with the answer of that label. */
export async function answered(content, question, label) {
  const error = await gather(content).catch((thrown) => thrown)
  expect(error.message).toMatch(question)
  const { answer } = error.files[0].question.choices.find((choice) => label.test(choice.label))
  return lightsOf(content, { serial: answer.serial, mappings: [mergeMappings(answer)] })
}
