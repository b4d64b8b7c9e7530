# An invented panel, written by hand in format 2.
formatVersion: 2
model: XY055OL02
width: 1080
height: 1920
depthBits: 10
activeAreaMm: { width: 68.04, height: 120.96 }
link: { type: dsi, channels: 4, ports: 2, pixelFormat: rgb101010, mode: command }
backlight: none
warmUpMinutes: 5
rails:
  - { id: vddi, title: Logic supply, role: logic }
  - { id: elvss, title: Cathode supply, role: logic }
controlLines:
  - { id: resx, title: Reset, role: reset, active: low }
limits:
  supply.elvss.voltage:
    title: ELVSS voltage
    min: -3.1
    max: -2.9
    unit: V
    method: { kind: supply, rail: elvss, quantity: voltage }
    section: 3.1
  sequence.t1:
    title: T1, VDDI to the end of reset
    min: 10
    unit: ms
    method:
      kind: interval
      from: { signal: vddi, direction: rising, percent: 90 }
      to: { signal: resx, direction: rising }
    section: 5.2
