import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { PROVING_PROBES } from '@shared/link/diagnosis/questions'
import { cli } from '../../support/cli'
import { openWorkbench, virtualRun } from '../../support/runs'
import { specOf } from '../../support/specs'

const panel = 'B116XW03 V0'
const usual = specOf(panel).timings[0].timing

async function request(bringup, more = {}) {
  const { checklist } = await bringup.wiring({ panel })
  return { panel, bench: 'sim', checked: checklist.map(({ id }) => id), faults: [], ...more }
}

async function powered(more) {
  const workbench = openWorkbench()
  const state = await workbench.bringup.powerOn(await request(workbench.bringup, more))
  return { workbench, bringup: workbench.bringup, state }
}

describe('bring-up', () => {
  it('lists each rail with its pins and ratings', async () => {
    const { rails } = await openWorkbench().bringup.wiring({ panel })
    expect(rails).toMatchObject([
      {
        id: 'vdd',
        operating: '3 to 3.6 V',
        rating: '-0.3 to 4 V',
        draw: '≤ 242 mA, inrush ≤ 2000 mA'
      },
      { id: 'vled', pins: ['Signal pins 38, 39, 40'], operating: '6 to 21 V', rating: 'not given' }
    ])
  })

  it('powers nothing before the checklist is done, and reads no path for a bench', async () => {
    const { bringup } = openWorkbench()
    await expect(bringup.powerOn(await request(bringup, { checked: ['off'] }))).rejects.toThrow(
      /Pin 1/
    )
    await expect(
      bringup.powerOn(await request(bringup, { bench: './bench.yaml' }))
    ).rejects.toThrow(/no bench/)
    await expect(bringup.show({ picture: 'white' })).rejects.toThrow(/not powered/)
  })

  it('shows a picture only inside the ranges, and exports the mode that held', async () => {
    const { bringup, state, workbench } = await powered()
    expect(state.supplied.map(({ volts }) => Math.round(volts * 10) / 10)).toEqual([3.3, 12])
    await expect(bringup.judgeTiming({ holds: true, corner: false })).rejects.toThrow(
      /Apply the mode first/
    )
    await bringup.applyTiming({ timing: { ...usual, pixelClockKHz: 75_000 } })
    expect(bringup.glass()).not.toBeNull()
    await bringup.judgeTiming({ holds: true, corner: false })
    await bringup.applyTiming({ timing: { ...usual, pixelClockKHz: 90_000 } })
    expect(bringup.glass()).toBeNull()
    await bringup.judgeTiming({ holds: false, corner: false })
    await expect(
      bringup.applyTiming({ timing: { ...usual, pixelClockKHz: 400_000 } })
    ).rejects.toThrow(/needs 400 MHz/)

    const { json } = await cli(
      'timing',
      panel,
      '--proven',
      'sim',
      '--json',
      '--data',
      workbench.context.dataDir
    )
    expect(json.timing.pixelClockKHz).toBe(75_000)
    expect(json.provenance[0]).toMatch(/Mode proven.*SIMULATED/)
  })

  it('mends only the fault that is there, and proves a link only once it has been seen again', async () => {
    const { bringup } = await powered({ faults: ['jeida'] })
    const ramps = async () => (await bringup.show({ picture: 'ramps' })) && bringup.glass()
    const before = await ramps()
    expect((await bringup.mendVirtualLink({ fault: 'vesa' })).mended).toBe(false)
    expect(await ramps()).toEqual(before)
    for (const picture of PROVING_PROBES) await bringup.show({ picture })
    expect((await bringup.mendVirtualLink({ fault: 'jeida' })).mended).toBe(true)
    expect(await ramps()).not.toEqual(before)
    await expect(bringup.proveLink({ mapping: 'jeida-18' })).rejects.toThrow(/shadows, bits, lines/)
    for (const picture of PROVING_PROBES) await bringup.show({ picture })
    expect((await bringup.proveLink({ mapping: 'jeida-18' })).proof.link.mapping).toBe('jeida-18')
    expect((await bringup.faultLink()).proof.link).toBeUndefined()
  })

  it('exports the settings that a link was proven with, and says when an export departs from them', async () => {
    const { bringup } = openWorkbench()
    const rgb = { panel: 'EXAMPLE-RGB', bench: 'sim', mapping: 'vesa-24' }
    const checked = (await bringup.wiring(rgb)).checklist.map(({ id }) => id)
    const { timing } = await bringup.powerOn({ ...rgb, checked, faults: [] })
    for (const picture of PROVING_PROBES) await bringup.show({ picture })
    await expect(bringup.proveLink({ ...rgb, settings: { channels: '2' } })).rejects.toThrow(
      /no setting channels=2/
    )
    await bringup.proveLink({ ...rgb, settings: { sampleEdge: 'rising' } })

    const proven = await bringup.export({ ...rgb, timing, format: 'dts' })
    expect(proven.text).toContain('pixelclk-active = <0>;')
    expect(proven.provenance[1]).toMatch(/^Link proven.*SIMULATED.*Sampling edge: rising/)
    expect(proven.warnings).toContain('Sampling edge is set to rising, and the spec says falling.')
    const other = await bringup.export({
      ...rgb,
      timing,
      format: 'dts',
      answers: { sampleEdge: 'falling' }
    })
    expect(other.provenance[1]).toBe('Link not proven with this sampleEdge.')
  })

  it('blames neither the mode nor the link for an adapter that was unplugged', async () => {
    const { bringup, context } = openWorkbench()
    const acquire = vi.spyOn(context.access, 'acquire')
    await bringup.powerOn(await request(bringup))
    await bringup.applyTiming({ timing: usual })
    const { usb, adapter } = acquire.mock.settledResults[0].value.virtual
    usb.unplug(adapter)
    await expect(bringup.judgeTiming({ holds: false, corner: false })).rejects.toThrow(/unplugged/)
    await expect(bringup.faultLink()).rejects.toThrow(/unplugged/)
    expect(bringup.state().proof.trials).toEqual([])
    usb.plug(adapter)
  })

  it('keeps the proof when a power-up is refused', async () => {
    const { bringup } = await powered()
    await bringup.applyTiming({ timing: usual })
    await bringup.judgeTiming({ holds: true, corner: false })
    const timing = { ...usual, width: 1024 }
    await expect(bringup.powerOn(await request(bringup, { timing }))).rejects.toThrow(
      /panel's size/
    )
    expect(bringup.state()).toBeNull()
    expect((await bringup.standing({ panel, bench: 'sim' })).proof.trials).toHaveLength(1)
  })

  it('gives way to a run, whose results then stand beside the EDID', async () => {
    const { bringup, workbench } = await powered()
    const [found] = await bringup.readAdapterEdid()
    const run = await virtualRun({ workbench, checks: ['timing'] })
    expect(bringup.state()).toBeNull()
    const { differences, sideBySide } = await bringup.examineEdid({ ...found, panel })
    expect(differences).toEqual([])
    expect(sideBySide.run).toEqual({ id: run.id, serial: 'T001', simulated: true })
    expect(sideBySide.rows.find(({ quantity }) => quantity.includes('MHz'))).toMatchObject({
      edid: '69.3',
      measured: '69.30'
    })
  })

  it('powers down when the screen falls silent', async () => {
    const { bringup } = await powered()
    vi.useFakeTimers({ toFake: ['setTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    bringup.state()
    vi.advanceTimersByTime(180_000)
    vi.useRealTimers()
    await expect(bringup.show({ picture: 'white' })).rejects.toThrow(/not powered/)
  })

  it('ends a flickering pattern after 60 s, however often it is asked for again', async () => {
    const { bringup } = await powered()
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    const show = (picture) => bringup.show({ picture })
    /** Reading the EDID waits its turn behind whatever the time has set off. */
    async function pictureAfter(ms) {
      vi.advanceTimersByTime(ms)
      await bringup.readAdapterEdid()
      return bringup.state().picture
    }
    await show('inversion:row')
    await pictureAfter(30_000)
    await show('inversion:column')
    expect(await pictureAfter(29_999)).toBe('inversion:column')
    expect(await pictureAfter(1)).toBe('gray:32')
    await expect(show('inversion:row')).rejects.toThrow(/after 60 seconds/)

    // A steady picture that is asked for ends the spell, so another may begin and end.
    await show('black')
    await show('inversion:row')
    await show('white')
    expect(await pictureAfter(60_000)).toBe('white')
  })

  it('waits for a person with a generator, and proves no timing through one', async () => {
    const { bringup, context } = openWorkbench()
    await context.benches.save({ formatVersion: 1, name: 'By hand', output: { driver: 'manual' } })
    const powering = bringup.powerOn(await request(bringup, { bench: 'By hand' }))
    await expect.poll(() => bringup.instruction(), { timeout: 20_000 }).toMatch(/1366x768/)
    bringup.confirmInstruction()
    expect(await powering).toMatchObject({ anyPicture: false, supplied: [] })
    await expect(bringup.applyTiming({ timing: usual })).rejects.toThrow(/cannot set a clock/)
  })
})
