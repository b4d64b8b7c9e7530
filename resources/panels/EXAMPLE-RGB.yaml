# No such panel exists. Every figure here is invented, for practice on the virtual bench.
formatVersion: 2
model: EXAMPLE-RGB
maker: Fictitious
width: 800
height: 480
depthBits: 8
activeAreaMm: { width: 108, height: 64.8 }
normallyWhite: true

link:
  type: rgb
  busBits: 24
  syncMode: sync-de
  hSyncActive: low
  vSyncActive: low
  deActive: high
  sampleEdge: falling
backlight: led-driver
warmUpMinutes: 10
conditions: A fictitious panel for practice. Never judge a real one by it

layouts:
  "9": { columns: 3, rows: 3 }

timings:
  - id: typical
    title: 60 Hz
    timing:
      width: 800
      height: 480
      pixelClockKHz: 30000
      hFront: 100
      hSync: 20
      hBack: 80
      vFront: 8
      vSync: 4
      vBack: 8

rails:
  - { id: vdd, title: Logic supply, role: logic }
  - { id: vled, title: Backlight supply, role: backlight }

controlLines:
  - { id: disp, title: Display enable, role: enable, active: high }

limits:
  luminance.white:
    title: White luminance
    min: 320
    typ: 400
    unit: cd/m²
    method: { kind: luminance }
    section: invented
  uniformity.9:
    title: Uniformity, 9 points
    min: 75
    typ: 85
    unit: "%"
    method: { kind: uniformity, layout: "9", formula: min/max }
    section: invented
  contrast:
    title: Contrast ratio
    min: 400
    typ: 550
    unit: ""
    method: { kind: contrast }
    section: invented
  crosstalk:
    title: Crosstalk
    max: 3
    unit: "%"
    method: { kind: crosstalk, divideBy: a }
    section: invented
  response.total:
    title: Response, rise + fall
    typ: 20
    max: 35
    unit: ms
    method: { kind: response, edge: sum }
    section: invented
  color.red.x:
    title: Red x
    min: 0.58
    typ: 0.62
    max: 0.66
    unit: ""
    method: { kind: chromaticity, pattern: red, axis: x }
    section: invented
  color.red.y:
    title: Red y
    min: 0.3
    typ: 0.34
    max: 0.38
    unit: ""
    method: { kind: chromaticity, pattern: red, axis: y }
    section: invented
  color.green.x:
    title: Green x
    min: 0.28
    typ: 0.32
    max: 0.36
    unit: ""
    method: { kind: chromaticity, pattern: green, axis: x }
    section: invented
  color.green.y:
    title: Green y
    min: 0.55
    typ: 0.59
    max: 0.63
    unit: ""
    method: { kind: chromaticity, pattern: green, axis: y }
    section: invented
  color.blue.x:
    title: Blue x
    min: 0.11
    typ: 0.15
    max: 0.19
    unit: ""
    method: { kind: chromaticity, pattern: blue, axis: x }
    section: invented
  color.blue.y:
    title: Blue y
    min: 0.04
    typ: 0.08
    max: 0.12
    unit: ""
    method: { kind: chromaticity, pattern: blue, axis: y }
    section: invented
  color.white.x:
    title: White x
    min: 0.27
    typ: 0.31
    max: 0.35
    unit: ""
    method: { kind: chromaticity, pattern: white, axis: x }
    section: invented
  color.white.y:
    title: White y
    min: 0.29
    typ: 0.33
    max: 0.37
    unit: ""
    method: { kind: chromaticity, pattern: white, axis: y }
    section: invented
  viewing.right:
    title: Viewing angle, right
    min: 60
    typ: 70
    unit: degrees
    method: { kind: viewing, direction: right, contrast: 10 }
    section: invented
  viewing.left:
    title: Viewing angle, left
    min: 60
    typ: 70
    unit: degrees
    method: { kind: viewing, direction: left, contrast: 10 }
    section: invented
  viewing.up:
    title: Viewing angle, up
    min: 45
    typ: 55
    unit: degrees
    method: { kind: viewing, direction: up, contrast: 10 }
    section: invented
  viewing.down:
    title: Viewing angle, down
    min: 55
    typ: 65
    unit: degrees
    method: { kind: viewing, direction: down, contrast: 10 }
    section: invented
  supply.vdd.voltage:
    title: VDD voltage
    min: 3
    typ: 3.3
    max: 3.6
    unit: V
    method: { kind: supply, rail: vdd, quantity: voltage }
    section: invented
  supply.vdd.current:
    title: VDD current
    typ: 90
    max: 140
    unit: mA
    method: { kind: supply, rail: vdd, quantity: current }
    section: invented
  rating.vdd:
    title: VDD absolute rating
    min: -0.3
    max: 4
    unit: V
    method: { kind: rating, rail: vdd }
    section: invented
  supply.vled.voltage:
    title: VLED voltage
    min: 4.5
    typ: 5
    max: 5.5
    unit: V
    method: { kind: supply, rail: vled, quantity: voltage }
    section: invented
  supply.vled.current:
    title: VLED current
    typ: 200
    max: 260
    unit: mA
    method: { kind: supply, rail: vled, quantity: current }
    section: invented
  rating.vled:
    title: VLED absolute rating
    min: -0.3
    max: 6
    unit: V
    method: { kind: rating, rail: vled }
    section: invented
  timing.clock:
    title: Pixel clock
    min: 26
    typ: 30
    max: 36
    unit: MHz
    method: { kind: timing, timing: typical, quantity: clock }
    section: invented
  timing.refresh:
    title: Frame rate
    min: 55
    typ: 60
    max: 65
    unit: Hz
    method: { kind: timing, timing: typical, quantity: refresh }
    section: invented
  timing.h.total:
    title: Line total
    min: 900
    typ: 1000
    max: 1100
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.total }
    section: invented
  timing.h.blank:
    title: Horizontal blanking
    min: 100
    typ: 200
    max: 300
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.blank }
    section: invented
  timing.v.total:
    title: Frame total
    min: 490
    typ: 500
    max: 540
    unit: lines
    method: { kind: timing, timing: typical, quantity: v.total }
    section: invented
  timing.v.blank:
    title: Vertical blanking
    min: 10
    typ: 20
    max: 60
    unit: lines
    method: { kind: timing, timing: typical, quantity: v.blank }
    section: invented
  sequence.t1:
    title: "T1, VDD rise"
    min: 0.5
    max: 10
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: rising, percent: 10 }
      to: { signal: vdd, direction: rising, percent: 90 }
    section: invented
  sequence.t2:
    title: "T2, VDD to video"
    min: 1
    max: 100
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: rising, percent: 90 }
      to: { signal: video, direction: rising, percent: 50 }
    section: invented
  sequence.t3:
    title: "T3, video to DISP"
    min: 10
    unit: ms
    method:
      kind: interval
      from: { signal: video, direction: rising, percent: 50 }
      to: { signal: disp, direction: rising, percent: 50 }
    section: invented
  sequence.t4:
    title: "T4, video to backlight"
    min: 200
    unit: ms
    method:
      kind: interval
      from: { signal: video, direction: rising, percent: 50 }
      to: { signal: backlight, direction: rising, percent: 50 }
    section: invented
  sequence.t5:
    title: "T5, backlight off to video off"
    min: 100
    unit: ms
    method:
      kind: interval
      from: { signal: backlight, direction: falling, percent: 50 }
      to: { signal: video, direction: falling, percent: 50 }
    section: invented
  sequence.t6:
    title: "T6, DISP low to VDD off"
    min: 20
    unit: ms
    method:
      kind: interval
      from: { signal: disp, direction: falling, percent: 50 }
      to: { signal: vdd, direction: falling, percent: 90 }
    section: invented
  sequence.t7:
    title: "T7, off time"
    min: 500
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: falling, percent: 10 }
      to: { signal: vdd, direction: rising, percent: 10, nextCycle: true }
    section: invented

connectors:
  - name: Signal
    pins:
      - { pin: 1, signal: VLED, role: power, rail: vled }
      - { pin: 2, signal: VLED, role: power, rail: vled }
      - { pin: 3, signal: LED_EN, role: control }
      - { pin: 4, signal: GND, role: ground }
      - { pin: 5, signal: VDD, role: power, rail: vdd }
      - { pin: 6, signal: R0, role: link }
      - { pin: 7, signal: R1, role: link }
      - { pin: 8, signal: R2, role: link }
      - { pin: 9, signal: R3, role: link }
      - { pin: 10, signal: R4, role: link }
      - { pin: 11, signal: R5, role: link }
      - { pin: 12, signal: R6, role: link }
      - { pin: 13, signal: R7, role: link }
      - { pin: 14, signal: G0, role: link }
      - { pin: 15, signal: G1, role: link }
      - { pin: 16, signal: G2, role: link }
      - { pin: 17, signal: G3, role: link }
      - { pin: 18, signal: G4, role: link }
      - { pin: 19, signal: G5, role: link }
      - { pin: 20, signal: G6, role: link }
      - { pin: 21, signal: G7, role: link }
      - { pin: 22, signal: B0, role: link }
      - { pin: 23, signal: B1, role: link }
      - { pin: 24, signal: B2, role: link }
      - { pin: 25, signal: B3, role: link }
      - { pin: 26, signal: B4, role: link }
      - { pin: 27, signal: B5, role: link }
      - { pin: 28, signal: B6, role: link }
      - { pin: 29, signal: B7, role: link }
      - { pin: 30, signal: GND, role: ground }
      - { pin: 31, signal: DCLK, role: link }
      - { pin: 32, signal: DISP, role: control }
      - { pin: 33, signal: HSYNC, role: link }
      - { pin: 34, signal: VSYNC, role: link }
      - { pin: 35, signal: DE, role: link }
      - { pin: 36, signal: GND, role: ground }
