# No such panel exists. Every figure here is invented, for practice on the virtual bench.
formatVersion: 2
model: EXAMPLE-DSI
maker: Fictitious
width: 480
height: 800
depthBits: 8
activeAreaMm: { width: 56.16, height: 93.6 }
normallyWhite: false

link:
  type: dsi
  channels: 2
  ports: 1
  pixelFormat: rgb888
  mode: video
  videoMode: burst
  continuousClock: true
  maxLaneMbps: 500
backlight: led-strings
warmUpMinutes: 10
conditions: A fictitious panel for practice. Never judge a real one by it

layouts:
  "9": { columns: 3, rows: 3 }

timings:
  - id: typical
    title: 60 Hz
    timing:
      width: 480
      height: 800
      pixelClockKHz: 28050
      hFront: 30
      hSync: 10
      hBack: 30
      vFront: 24
      vSync: 6
      vBack: 20

rails:
  - { id: vddi, title: Logic supply, role: logic }
  - { id: avdd, title: Positive analogue supply, role: logic }
  - { id: avee, title: Negative analogue supply, role: logic }

controlLines:
  - { id: resx, title: Reset, role: reset, active: low }

limits:
  luminance.white:
    title: White luminance
    min: 350
    typ: 450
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
    min: 700
    typ: 1000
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
    typ: 25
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
    min: 70
    typ: 80
    unit: degrees
    method: { kind: viewing, direction: right, contrast: 10 }
    section: invented
  viewing.left:
    title: Viewing angle, left
    min: 70
    typ: 80
    unit: degrees
    method: { kind: viewing, direction: left, contrast: 10 }
    section: invented
  viewing.up:
    title: Viewing angle, up
    min: 70
    typ: 80
    unit: degrees
    method: { kind: viewing, direction: up, contrast: 10 }
    section: invented
  viewing.down:
    title: Viewing angle, down
    min: 70
    typ: 80
    unit: degrees
    method: { kind: viewing, direction: down, contrast: 10 }
    section: invented
  supply.vddi.voltage:
    title: VDDI voltage
    min: 1.7
    typ: 1.8
    max: 1.9
    unit: V
    method: { kind: supply, rail: vddi, quantity: voltage }
    section: invented
  supply.vddi.current:
    title: VDDI current
    typ: 20
    max: 35
    unit: mA
    method: { kind: supply, rail: vddi, quantity: current }
    section: invented
  rating.vddi:
    title: VDDI absolute rating
    min: -0.3
    max: 3.6
    unit: V
    method: { kind: rating, rail: vddi }
    section: invented
  supply.avdd.voltage:
    title: AVDD voltage
    min: 5.2
    typ: 5.5
    max: 5.8
    unit: V
    method: { kind: supply, rail: avdd, quantity: voltage }
    section: invented
  supply.avdd.current:
    title: AVDD current
    typ: 12
    max: 25
    unit: mA
    method: { kind: supply, rail: avdd, quantity: current }
    section: invented
  rating.avdd:
    title: AVDD absolute rating
    min: -0.3
    max: 6.5
    unit: V
    method: { kind: rating, rail: avdd }
    section: invented
  supply.avee.voltage:
    title: AVEE voltage
    min: -5.8
    typ: -5.5
    max: -5.2
    unit: V
    method: { kind: supply, rail: avee, quantity: voltage }
    section: invented
  supply.avee.current:
    title: AVEE current
    typ: 10
    max: 25
    unit: mA
    method: { kind: supply, rail: avee, quantity: current }
    section: invented
  rating.avee:
    title: AVEE absolute rating
    min: -6.5
    max: 0.3
    unit: V
    method: { kind: rating, rail: avee }
    section: invented
  timing.clock:
    title: Pixel clock
    min: 25
    typ: 28.05
    max: 33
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
    min: 530
    typ: 550
    max: 620
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.total }
    section: invented
  timing.h.blank:
    title: Horizontal blanking
    min: 50
    typ: 70
    max: 140
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.blank }
    section: invented
  timing.v.total:
    title: Frame total
    min: 820
    typ: 850
    max: 900
    unit: lines
    method: { kind: timing, timing: typical, quantity: v.total }
    section: invented
  timing.v.blank:
    title: Vertical blanking
    min: 20
    typ: 50
    max: 100
    unit: lines
    method: { kind: timing, timing: typical, quantity: v.blank }
    section: invented
  sequence.t1:
    title: "T1, VDDI to AVDD"
    min: 1
    unit: ms
    method:
      kind: interval
      from: { signal: vddi, direction: rising, percent: 90 }
      to: { signal: avdd, direction: rising, percent: 10 }
    section: invented
  sequence.t2:
    title: "T2, AVDD to AVEE"
    min: 1
    unit: ms
    method:
      kind: interval
      from: { signal: avdd, direction: rising, percent: 90 }
      to: { signal: avee, direction: rising, percent: 10 }
    section: invented
  sequence.t3:
    title: "T3, AVEE to the end of reset"
    min: 10
    unit: ms
    method:
      kind: interval
      from: { signal: avee, direction: rising, percent: 90 }
      to: { signal: resx, direction: rising, percent: 50 }
    section: invented
  sequence.t4:
    title: "T4, end of reset to video"
    min: 120
    unit: ms
    method:
      kind: interval
      from: { signal: resx, direction: rising, percent: 50 }
      to: { signal: video, direction: rising, percent: 50 }
    section: invented
  sequence.t5:
    title: "T5, video to backlight"
    min: 40
    unit: ms
    method:
      kind: interval
      from: { signal: video, direction: rising, percent: 50 }
      to: { signal: backlight, direction: rising, percent: 50 }
    section: invented
  sequence.t6:
    title: "T6, video off to reset"
    min: 20
    unit: ms
    method:
      kind: interval
      from: { signal: video, direction: falling, percent: 50 }
      to: { signal: resx, direction: falling, percent: 50 }
    section: invented
  sequence.t7:
    title: "T7, reset to AVEE off"
    min: 1
    unit: ms
    method:
      kind: interval
      from: { signal: resx, direction: falling, percent: 50 }
      to: { signal: avee, direction: falling, percent: 90 }
    section: invented
  sequence.t8:
    title: "T8, AVEE off to AVDD off"
    min: 1
    unit: ms
    method:
      kind: interval
      from: { signal: avee, direction: falling, percent: 10 }
      to: { signal: avdd, direction: falling, percent: 90 }
    section: invented
  sequence.t9:
    title: "T9, AVDD off to VDDI off"
    min: 1
    unit: ms
    method:
      kind: interval
      from: { signal: avdd, direction: falling, percent: 10 }
      to: { signal: vddi, direction: falling, percent: 90 }
    section: invented

connectors:
  - name: Signal
    pins:
      - { pin: 1, signal: LEDA, role: lamp }
      - { pin: 2, signal: LEDK, role: lamp }
      - { pin: 3, signal: GND, role: ground }
      - { pin: 4, signal: AVEE, role: power, rail: avee }
      - { pin: 5, signal: AVDD, role: power, rail: avdd }
      - { pin: 6, signal: VDDI, role: power, rail: vddi }
      - { pin: 7, signal: RESX, role: control }
      - { pin: 8, signal: GND, role: ground }
      - { pin: 9, signal: DSI_D0P, role: link }
      - { pin: 10, signal: DSI_D0N, role: link }
      - { pin: 11, signal: GND, role: ground }
      - { pin: 12, signal: DSI_CLKP, role: link }
      - { pin: 13, signal: DSI_CLKN, role: link }
      - { pin: 14, signal: GND, role: ground }
      - { pin: 15, signal: DSI_D1P, role: link }
      - { pin: 16, signal: DSI_D1N, role: link }
      - { pin: 17, signal: GND, role: ground }
