// Bundled by udl.qemu.ts, and run in the guest with the built USB process as its argument.
import { forkUsbProcess } from '@main/devices/transports/usb/native'
import { ProcessUsbBus } from '@main/devices/transports/usb/process-bus'
import { observeManners } from '../support/usb-manners'

observeManners(new ProcessUsbBus(forkUsbProcess, process.argv[2])).then((manners) =>
  console.log(JSON.stringify(manners))
)
