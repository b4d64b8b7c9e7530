/** The files that the app opens, and the screen for each. Some endings fit several kinds. */
export const FILE_KINDS = {
  datasheet: {
    title: 'Datasheet',
    path: '/specs/import',
    endings: ['pdf', 'txt', 'md', 'markdown', 'html', 'htm']
  },
  readings: {
    title: 'Readings or a capture',
    path: '/import',
    endings: ['csv', 'tsv', 'ti3', 'xlsx', 'txt', 'dat']
  },
  spec: { title: 'Spec', path: '/specs/edit', endings: ['yaml', 'yml'] },
  edid: {
    title: 'EDID',
    path: '/bringup',
    endings: ['bin', 'edid', 'hex', 'raw', 'reg', 'inf', 'txt', 'dat']
  },
  run: { title: 'Run from another PC', path: '/runs', endings: ['pbrun'] },
  image: { title: 'Picture to show', path: '/generator', endings: ['png'] }
}
export type FileKind = keyof typeof FILE_KINDS

const ALL_KINDS = Object.keys(FILE_KINDS) as FileKind[]

/** The kinds that all these files could be. Where their names do not tell, it is any kind. */
export function kindsOf(fileNames: string[]): FileKind[] {
  const endings = fileNames.map((name) => name.split('.').pop()?.toLowerCase() ?? '')
  const kinds = ALL_KINDS.filter((kind) =>
    endings.every((ending) => FILE_KINDS[kind].endings.includes(ending))
  )
  return kinds.length ? kinds : ALL_KINDS
}
