# An invented panel, written by hand in format 1.
formatVersion: 1
model: XY070AB01-T2
revision: 1.10
width: 800
height: 480
depthBits: 8
activeAreaMm: { width: 152.4, height: 91.44 }
link: { type: lvds, channels: 1, mapping: vesa }
backlight: led-strings
warmUpMinutes: 10
layouts:
  9: { columns: 3, rows: 3 }
timings:
  - id: typical
    title: 60 Hz
    timing: { width: 800, height: 480, pixelClockKHz: 33260, hFront: 40, hSync: 128, hBack: 88, vFront: 10, vSync: 2, vBack: 33 }
rails:
  - { id: vdd, title: Logic supply, role: logic }
limits:
  luminance.white:
    title: White luminance
    min: 320
    typ: 400
    unit: cd/m²
    method: { kind: luminance }
    section: 4.10
  uniformity.9:
    title: Uniformity, 9 points
    min: 75
    unit: "%"
    method: { kind: uniformity, layout: 9, formula: min/max }
    section: 4.10
  supply.vdd.current:
    title: VDD current
    max: 250
    unit: mA
    method: { kind: supply, rail: vdd, quantity: current, pattern: white }
    section: 3.1
