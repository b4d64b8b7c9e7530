import { Option } from 'commander'
import { recordsApi } from '@shared/api/records'
import { LOGO_LIMIT_MB } from '@shared/records/settings'
import type { Lab } from '@shared/records/settings'
import { dataUrlOf } from '../../../reports/image'
import { readUserFile } from '../../../support/files'
import { examples } from '../../session'
import type { AddCommands, Session } from '../../session'
import { formatTable } from '../../table'

interface LabFlags {
  labName?: string
  labAddress?: string
  /** False with --no-logo. */
  logo?: string | false
  paper?: Lab['paper']
}
type Flags = LabFlags & { station?: string }

async function changed(lab: Lab, flags: LabFlags): Promise<Lab> {
  const { labName: name = lab.name, labAddress: address = lab.address, paper = lab.paper } = flags
  if (flags.logo === false) return { name, address, paper }
  const logo = flags.logo ? dataUrlOf(await readUserFile(flags.logo, LOGO_LIMIT_MB)) : lab.logo
  return { name, address, paper, logo }
}

async function settings(session: Session, { station, ...flags }: Flags): Promise<void> {
  const { records } = session.workbench
  const before = await records.settings()
  const changedLab = Object.keys(flags).length ? await changed(before.lab, flags) : undefined
  await records.saveSettings(recordsApi.saveSettings.input.parse({ lab: changedLab, station }))
  const { lab, station: name } = await records.settings()
  const lines = {
    Lab: lab.name,
    Address: lab.address,
    Logo: lab.logo ? 'set' : 'none',
    Paper: lab.paper,
    Station: name
  }
  session.print(
    { lab: { ...lab, logo: Boolean(lab.logo) }, station: name },
    formatTable(Object.entries(lines))
  )
}

export const addSettingsCommand: AddCommands = (program, session) => {
  program
    .command('settings')
    .description("show or change the lab's letterhead and this station's name")
    .option('--lab-name <name>', "the lab's name on reports")
    .option('--lab-address <text>', 'its address')
    .option('--logo <file>', 'a PNG or JPEG')
    .option('--no-logo', 'remove the logo')
    .addOption(new Option('--paper <size>', 'the page size').choices(['A4', 'Letter']))
    .option('--station <name>', "the name that this PC's runs carry")
    .addHelpText(
      'after',
      examples('settings --lab-name "Incoming inspection" --logo logo.png --station bench-2')
    )
    .action((flags: Flags) => settings(session, flags))
}
