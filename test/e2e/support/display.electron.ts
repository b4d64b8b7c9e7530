// An Electron main script that opens the system display, and does as its parent says.
import { app, BrowserWindow } from 'electron'
import { createDisplayHost } from '@main/desktop/display/host'
import { spawnUsbUtility } from '@main/desktop/usb-process'
import { findOutputs, openOutput } from '@main/devices/outputs'
import { nativeUsbBus, spawnUsbProcessWith } from '@main/devices/transports/usb/native'
import { buildPattern } from '@shared/patterns/patterns'
import { noiseFrame } from '../../support/outputs'

const ports = { displays: createDisplayHost(), usb: nativeUsbBus() }
spawnUsbProcessWith(spawnUsbUtility)
let output
let raster

const frameOf = (name) =>
  name === 'noise' ? noiseFrame(raster.width, raster.height) : buildPattern(name, raster)

const commands = {
  find: () => findOutputs(ports),
  async open(device) {
    output = await openOutput({ driver: 'display', device }, ports)
  },
  setMode(timing) {
    raster = { ...timing, depthBits: 8 }
    return output.setMode(timing)
  },
  show: (name) => output.show(frameOf(name), name),
  preload: (first, second) => output.preload(frameOf(first), frameOf(second)),
  flip: (index) => output.flip(index),
  stopVideo: () => output.stopVideo(),
  assertPresent: () => output.assertPresent(),
  reconnect: () => output.reconnect(new AbortController().signal),
  close: () => output.close(),
  destroyWindow: () => BrowserWindow.getAllWindows()[0].destroy(),
  countWindows: () => BrowserWindow.getAllWindows().length
}

app.on('window-all-closed', () => undefined)
process.on('message', async ([name, ...args]) => {
  await app.whenReady()
  try {
    process.send({ value: await commands[name](...args) })
  } catch ({ message, fault }) {
    process.send({ error: { message, fault } })
  }
})
