// electron-builder's hook. The desktop app cannot act as Node, so the command line brings its own.
import { join } from 'node:path'
import { Arch } from 'electron-builder'
import { stageCommandLine } from './command-line.mjs'

export default ({ packager, appOutDir, electronPlatformName, arch }) =>
  stageCommandLine(
    join(packager.getResourcesDir(appOutDir), 'cli'),
    electronPlatformName,
    Arch[arch]
  )
