import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { PROOF_FORMAT_VERSION, proofSchema } from '@shared/bringup/proof'
import type { Proof } from '@shared/bringup/proof'
import { InputError } from '@shared/errors'
import { readUserFile, safeFileName, writeFileAtomic } from '../../support/files'
import { parseJson } from '../../support/json'
import { decodeText } from '../../support/text'

const PROOF_LIMIT_MB = 5

export const emptyProof = (model: string, bench: string): Proof => ({
  formatVersion: PROOF_FORMAT_VERSION,
  model,
  bench,
  simulated: bench === VIRTUAL_BENCH,
  trials: []
})

export function parseProof(text: string, path: string): Proof {
  const document = parseJson(text)
  const version = (document as { formatVersion?: unknown } | undefined)?.formatVersion
  if (typeof version === 'number' && version > PROOF_FORMAT_VERSION)
    throw new InputError(
      `${path} was written by a newer Panelbench (format ${version}). Update this one to read it.`
    )
  const proof = proofSchema.safeParse(document).data
  if (!proof)
    throw new InputError(`${path} is damaged. Move it away, and prove the mode and the link again.`)
  return proof
}

/** One file for each panel model and bench, in the data folder's `bring-up`. */
export class ProofStore {
  constructor(private readonly dataDir: string) {}

  async load(model: string, bench: string): Promise<Proof> {
    const path = this.pathOf(model, bench)
    if (!existsSync(path)) return emptyProof(model, bench)
    return parseProof(decodeText(await readUserFile(path, PROOF_LIMIT_MB)), path)
  }

  async save(proof: Proof): Promise<void> {
    await writeFileAtomic(
      this.pathOf(proof.model, proof.bench),
      `${JSON.stringify(proof, null, 2)}\n`
    )
  }

  /** Names that differ may share a safe file name, so a hash keeps them apart. */
  private pathOf(model: string, bench: string): string {
    const hash = createHash('sha256')
      .update(JSON.stringify([model, bench]))
      .digest('hex')
      .slice(0, 8)
    return join(
      this.dataDir,
      'bring-up',
      `${safeFileName(model)}.${safeFileName(bench)}.${hash}.json`
    )
  }
}
