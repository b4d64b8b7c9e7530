import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { writeExport } from '@shared/timing/exports/write'
import { configurationOf, specWithLink } from '../support/link-specs'
import { hasProgram } from '../support/needs'
import { specOf } from '../support/specs'
import { tempDir } from '../support/temp'
import { run } from '../usb/debian'
import { asListed, compileTree, validate } from './bindings'
import { exportsAs } from './cases'
import { kernelSource } from './source'

const BINDINGS = {
  lvds: /^panel-(lvds|simple-lvds-dual-ports)\.yaml$/,
  edp: /^panel-edp\.yaml$/,
  rgb: /^panel-dpi\.yaml$/,
  dsi: /^panel-simple-dsi\.yaml$/,
  dbi: /^panel-mipi-dbi-spi\.yaml$/
}

const treeOf = (spec) => writeExport(configurationOf(spec), 'dts').text

/** Linux's own tree for the Pi 4, with two pin groups that only Raspberry Pi's kernel names. */
function raspberryPi4() {
  const root = kernelSource()
  const source = run('cpp', [
    ...['-nostdinc', '-undef', '-P', '-x', 'assembler-with-cpp'],
    ...['-I', join(root, 'scripts/dtc/include-prefixes')],
    join(root, 'arch/arm/boot/dts/broadcom/bcm2711-rpi-4-b.dts')
  ])
  const pins = '&gpio { dpi_16bit_gpio0: dpi16 {}; dpi_18bit_gpio0: dpi18 {}; };'
  return compileTree(`${source}${pins}`, '-@', '-q')
}

describe.skipIf(!hasProgram('dt-validate') || !hasProgram('dtc'))('dt-validate', () => {
  it("accepts every device tree under its link's binding, once the model is listed", () => {
    const trees = exportsAs('dts')
    const results = validate(trees.map(({ text }) => compileTree(asListed(text))))
    expect(new Set(trees.map(({ type }) => type))).toEqual(new Set(Object.keys(BINDINGS)))
    trees.forEach(({ model, type }, index) =>
      expect.soft(results[index], model).toEqual({
        errors: [],
        matched: expect.arrayContaining([expect.stringMatching(BINDINGS[type])])
      })
    )
  })

  it('finds what is wrong with a tree, so that its silence counts', () => {
    const [rgb, edp, dsi] = ['EXAMPLE-RGB', 'B160HW02', 'EXAMPLE-DSI'].map(specOf).map(treeOf)
    const tenBits = treeOf(specWithLink({ type: 'lvds', channels: 1 }, { depthBits: 10 }))
    const wrong = [
      rgb.replace('de-active = <1>', 'de-active = <2>'),
      rgb.replace(/power-supply.*/, ''),
      edp.replace('port {', 'panel-timing { hactive = <1920>; }; port {'),
      asListed(dsi).replace('reg = <0>;', 'reg = <0>; dsi-lanes = <2>;'),
      treeOf(specOf('B116XW03')),
      asListed(tenBits)
    ]
    expect(
      validate(wrong.map((text) => compileTree(text))).map(({ errors }) => errors.join())
    ).toEqual(
      [/de-active/, /power-supply/, /panel-timing/, /dsi-lanes/, /b116xw03/, /vesa-30/].map(
        (word) => expect.stringMatching(word)
      )
    )
    expect(tenBits).toContain('The mapping vesa-30 needs a kernel later than Linux 6.12.')
  })

  it("finds nothing new in a Pi 4's tree with an overlay applied, but the Pi's own bus-format", () => {
    const cwd = tempDir()
    const board = raspberryPi4()
    writeFileSync(join(cwd, 'board.dtb'), board)
    const overlays = exportsAs('raspberry-pi')
    const applied = overlays.map(({ text, type }) => {
      writeFileSync(join(cwd, 'panel.dtbo'), compileTree(text, '-@'))
      run('fdtoverlay', ['-i', 'board.dtb', '-o', 'both.dtb', 'panel.dtbo'], { cwd })
      const output = type === 'rgb' ? '/soc/dpi@7e208000' : '/soc/dsi@7e700000'
      expect(run('fdtget', ['both.dtb', output, 'status'], { cwd })).toBe('okay\n')
      return readFileSync(join(cwd, 'both.dtb'))
    })
    // A whole board takes seconds to validate, so one overlay stands for each link.
    const [rgb, dsi] = ['rgb', 'dsi'].map((link) => overlays.findIndex(({ type }) => type === link))
    const [before, ...after] = validate([board, applied[rgb], applied[dsi]])
    expect(
      after.map(({ errors }) => errors.filter((error) => !before.errors.includes(error)))
    ).toEqual([[expect.stringMatching(/^panel: 'bus-format' does not match/)], []])
  })
})
