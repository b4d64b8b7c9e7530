import { describe, expect, it } from 'vitest'
import { permissionFix } from '@main/devices/transports/usb/failures'
import { commandsIn, proseOf } from '@renderer/screens/doctor/commands'

describe('the commands in a fix', () => {
  it('include the whole of the one for the udev rules, from a folder of any name', () => {
    const fix = permissionFix('linux').replace('70-panelbench', 'copy (1); old/70-panelbench')
    expect(commandsIn(fix)).toEqual([
      expect.stringMatching(/^sudo cp ".*copy \(1\); old.*" .* udevadm control --reload$/)
    ])
    expect(proseOf(fix)).toMatch(/^Run the command below, then unplug/)
  })

  it('end with their brackets or their clause, and are listed once', () => {
    const group = 'Join the group (sudo usermod -aG dialout $USER; it is uucp on Arch).'
    expect(commandsIn(`${group}\n${group}\nInstall it (brew install argyll-cms).`)).toEqual([
      'sudo usermod -aG dialout $USER',
      'brew install argyll-cms'
    ])
  })
})
