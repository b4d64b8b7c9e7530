formatVersion: 2
model: B116XW03 V0
maker: AUO
revision: "1.4"
width: 1366
height: 768
depthBits: 6
activeAreaMm: { width: 256.125, height: 144 }
normallyWhite: true

link:
  type: lvds
  channels: 1
  perChannel: []
backlight: led-driver
warmUpMinutes: 30
conditions: 25 °C, in a dark room without draughts, after 30 minutes with the backlight on
crosstalkLevel: 32

modes: {}

layouts:
  "5":
    points:
      - [ 0.25, 0.25 ]
      - [ 0.75, 0.25 ]
      - [ 0.5, 0.5 ]
      - [ 0.25, 0.75 ]
      - [ 0.75, 0.75 ]
  "13":
    points:
      - [ 10mm, 10mm ]
      - [ 0.5, 10mm ]
      - [ -10mm, 10mm ]
      - [ 0.25, 0.25 ]
      - [ 0.75, 0.25 ]
      - [ 10mm, 0.5 ]
      - [ 0.5, 0.5 ]
      - [ -10mm, 0.5 ]
      - [ 0.25, 0.75 ]
      - [ 0.75, 0.75 ]
      - [ 10mm, -10mm ]
      - [ 0.5, -10mm ]
      - [ -10mm, -10mm ]
    assumption: The figure puts the outer points "10" in from the edge, with no unit. It is taken as 10 mm.

timings:
  - id: typical
    title: 60 Hz
    timing:
      width: 1366
      height: 768
      pixelClockKHz: 69300
      hFront: 48
      hSync: 32
      hBack: 10
      vFront: 3
      vSync: 6
      vBack: 16
      hSyncPositive: false
      vSyncPositive: false
    edidTiming: 1

rails:
  - { id: vdd, title: Logic supply, role: logic }
  - { id: vled, title: Backlight supply, role: backlight }

limits:
  luminance.white:
    title: White luminance
    min: 170
    typ: 200
    unit: cd/m²
    method: { kind: luminance, at: { layout: "5" } }
    conditions: Level 63, LED current 20 mA
    section: "2.2"
  uniformity.5:
    title: Uniformity, 5 points
    max: 1.25
    unit: ""
    method: { kind: uniformity, layout: "5", formula: max/min }
    conditions: Full white
    section: "2.2"
  uniformity.13:
    title: Uniformity, 13 points
    max: 1.5
    unit: ""
    method: { kind: uniformity, layout: "13", formula: max/min }
    conditions: Full white
    section: "2.2"
  contrast:
    title: Contrast ratio
    min: 400
    typ: 500
    unit: ""
    method: { kind: contrast }
    conditions: Full white and full black fields
    section: "2.2"
  crosstalk:
    title: Crosstalk
    max: 4
    unit: "%"
    method: { kind: crosstalk, divideBy: a }
    conditions: Mid grey, without and with a black box over the middle half of each axis
    section: "2.2"
    assumption: The worst of the four points is the result; the datasheet does not say how they combine.
  response.rise:
    title: Response, rise
    typ: 3
    unit: ms
    method: { kind: response, edge: white-to-black }
    conditions: Full field, at the centre
    section: "2.2"
  response.fall:
    title: Response, fall
    typ: 5
    unit: ms
    method: { kind: response, edge: black-to-white }
    conditions: Full field, at the centre
    section: "2.2"
  response.total:
    title: Response, rise + fall
    typ: 8
    max: 16
    unit: ms
    method: { kind: response, edge: sum }
    conditions: Full field, at the centre
    section: "2.2"
  color.red.x:
    title: Red x
    min: 0.55
    typ: 0.58
    max: 0.61
    unit: ""
    method: { kind: chromaticity, pattern: red, axis: x }
    conditions: Full field
    section: "2.2"
  color.red.y:
    title: Red y
    min: 0.315
    typ: 0.345
    max: 0.375
    unit: ""
    method: { kind: chromaticity, pattern: red, axis: y }
    conditions: Full field
    section: "2.2"
  color.green.x:
    title: Green x
    min: 0.295
    typ: 0.325
    max: 0.355
    unit: ""
    method: { kind: chromaticity, pattern: green, axis: x }
    conditions: Full field
    section: "2.2"
  color.green.y:
    title: Green y
    min: 0.52
    typ: 0.55
    max: 0.58
    unit: ""
    method: { kind: chromaticity, pattern: green, axis: y }
    conditions: Full field
    section: "2.2"
  color.blue.x:
    title: Blue x
    min: 0.125
    typ: 0.155
    max: 0.185
    unit: ""
    method: { kind: chromaticity, pattern: blue, axis: x }
    conditions: Full field
    section: "2.2"
  color.blue.y:
    title: Blue y
    min: 0.11
    typ: 0.14
    max: 0.17
    unit: ""
    method: { kind: chromaticity, pattern: blue, axis: y }
    conditions: Full field
    section: "2.2"
  color.white.x:
    title: White x
    min: 0.283
    typ: 0.313
    max: 0.343
    unit: ""
    method: { kind: chromaticity, pattern: white, axis: x }
    conditions: Full field
    section: "2.2"
  color.white.y:
    title: White y
    min: 0.299
    typ: 0.329
    max: 0.359
    unit: ""
    method: { kind: chromaticity, pattern: white, axis: y }
    conditions: Full field
    section: "2.2"
  gamut.ntsc:
    title: NTSC ratio
    typ: 45
    unit: "%"
    method: { kind: gamut, space: xy }
    conditions: Full red, green and blue fields
    section: "2.2"
  viewing.right:
    title: Viewing angle, right
    min: 40
    typ: 45
    unit: degrees
    method: { kind: viewing, direction: right, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.left:
    title: Viewing angle, left
    min: 40
    typ: 45
    unit: degrees
    method: { kind: viewing, direction: left, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.up:
    title: Viewing angle, up
    min: 10
    typ: 15
    unit: degrees
    method: { kind: viewing, direction: up, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.down:
    title: Viewing angle, down
    min: 30
    typ: 35
    unit: degrees
    method: { kind: viewing, direction: down, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  supply.vdd.voltage:
    title: VDD voltage
    min: 3
    typ: 3.3
    max: 3.6
    unit: V
    method: { kind: supply, rail: vdd, quantity: voltage }
    conditions: At the connector
    section: 5.1.1
  supply.vdd.current:
    title: VDD current
    max: 242
    unit: mA
    method: { kind: supply, rail: vdd, quantity: current, pattern: black }
    conditions: 3.3 V, 60 Hz, 25 °C. Black pattern
    section: 5.1.1
  supply.vdd.power:
    title: VDD power
    max: 0.8
    unit: W
    method: { kind: supply, rail: vdd, quantity: power, pattern: black }
    conditions: 3.3 V, 60 Hz, 25 °C. Black pattern
    section: 5.1.1
  supply.vdd.inrush:
    title: VDD inrush
    max: 2000
    unit: mA
    method: { kind: supply, rail: vdd, quantity: inrush, riseMs: 0.5 }
    conditions: VDD rising from 10 % to 90 % of 3.3 V in 0.5 ms
    section: 5.1.1
  supply.vdd.ripple:
    title: VDD ripple
    max: 100
    unit: mV
    method: { kind: supply, rail: vdd, quantity: ripple }
    conditions: Peak to peak, at the connector
    section: 5.1.1
  supply.vled.voltage:
    title: VLED voltage
    min: 6
    typ: 12
    max: 21
    unit: V
    method: { kind: supply, rail: vled, quantity: voltage }
    conditions: At the connector, 25 °C
    section: 5.2.2
  supply.vled.power:
    title: VLED power
    max: 2.08
    unit: W
    method: { kind: supply, rail: vled, quantity: power }
    conditions: 12 V, 25 °C
    section: 5.2.1
  supply.total.power:
    title: Total power
    max: 2.9
    unit: W
    method:
      kind: typed
      instruction: Add the logic power on black to the backlight power at full brightness.
    conditions: Logic and backlight together
    section: "2.1"
  backlight.pwm.frequency:
    title: PWM frequency
    min: 900
    max: 1100
    unit: Hz
    method: { kind: pwm, quantity: frequency }
    conditions: At the connector, 25 °C
    section: 5.2.2
  backlight.pwm.duty:
    title: PWM duty
    min: 5
    max: 100
    unit: "%"
    method: { kind: pwm, quantity: duty }
    conditions: At the connector, 25 °C
    section: 5.2.2
  backlight.enable.high:
    title: Backlight enable, high level
    min: 2.5
    max: 5.5
    unit: V
    method:
      kind: typed
      instruction: Measure VLED_EN (pin 36) against ground while it is high.
    section: 5.2.2
  backlight.enable.low:
    title: Backlight enable, low level
    max: 0.8
    unit: V
    method: { kind: typed, instruction: Measure VLED_EN (pin 36) against ground while it is low. }
    section: 5.2.2
  backlight.pwm.high:
    title: PWM input, high level
    min: 2.5
    max: 5.5
    unit: V
    method:
      kind: typed
      instruction: Measure VPWM_EN (pin 35) against ground while it is high.
    section: 5.2.2
  backlight.pwm.low:
    title: PWM input, low level
    max: 0.8
    unit: V
    method: { kind: typed, instruction: Measure VPWM_EN (pin 35) against ground while it is low. }
    section: 5.2.2
  backlight.lifetime:
    title: Backlight life
    min: 10000
    unit: h
    method:
      kind: untestable
      reason: A life test takes thousands of hours and wears the panel out.
    conditions: To half the first luminance, at 20 mA and 25 °C
    section: 5.2.1
  signal.lvds.threshold.high:
    title: LVDS high threshold
    max: 100
    unit: mV
    method:
      kind: untestable
      reason: A threshold inside the panel's receiver, which cannot be observed at the connector.
    conditions: Common mode 1.2 V
    section: 5.1.2
  signal.lvds.threshold.low:
    title: LVDS low threshold
    min: -100
    unit: mV
    method:
      kind: untestable
      reason: A threshold inside the panel's receiver, which cannot be observed at the connector.
    conditions: Common mode 1.2 V
    section: 5.1.2
  signal.lvds.common-mode:
    title: LVDS common mode
    min: 1.125
    max: 1.375
    unit: V
    method:
      kind: typed
      instruction: With video running, measure the mean voltage of the two wires of a pair against ground.
    section: 5.1.2
  signal.lvds.swing:
    title: LVDS differential voltage
    min: 100
    max: 600
    unit: mV
    method:
      kind: typed
      instruction: With video running, measure the size of the voltage across a pair with a differential probe.
    section: 5.1.2
  timing.refresh:
    title: Frame rate
    typ: 60
    unit: Hz
    method: { kind: timing, timing: typical, quantity: refresh }
    conditions: DE mode
    section: 6.4.1
  timing.clock:
    title: Pixel clock
    min: 65
    typ: 69.3
    max: 80
    unit: MHz
    method: { kind: timing, timing: typical, quantity: clock }
    conditions: DE mode
    section: 6.4.1
  timing.h.total:
    title: Line total
    min: 1396
    typ: 1456
    max: 2000
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.total }
    conditions: DE mode
    section: 6.4.1
  timing.h.blank:
    title: Horizontal blanking
    min: 30
    typ: 90
    max: 634
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.blank }
    conditions: DE mode
    section: 6.4.1
  timing.v.total:
    title: Frame total
    min: 776
    typ: 793
    max: 1000
    unit: lines
    method: { kind: timing, timing: typical, quantity: v.total }
    conditions: DE mode
    section: 6.4.1
  timing.v.blank:
    title: Vertical blanking
    min: 8
    typ: 25
    max: 180
    unit: lines
    method: { kind: timing, timing: typical, quantity: v.blank }
    conditions: DE mode
    section: 6.4.1
  sequence.t1:
    title: T1, VDD rise
    min: 0.5
    max: 10
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: rising, percent: 10 }
      to: { signal: vdd, direction: rising, percent: 90 }
    section: "6.5"
  sequence.t2:
    title: T2, VDD to video
    min: 0
    max: 50
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: rising, percent: 90 }
      to: { signal: video, direction: rising, percent: 10 }
    section: "6.5"
  sequence.t3:
    title: T3, video to backlight
    min: 200
    unit: ms
    method:
      kind: interval
      from: { signal: video, direction: rising, percent: 90 }
      to: { signal: backlight, direction: rising, percent: 50 }
    section: "6.5"
  sequence.t4:
    title: T4, backlight off to video off
    min: 200
    unit: ms
    method:
      kind: interval
      from: { signal: backlight, direction: falling, percent: 50 }
      to: { signal: video, direction: falling, percent: 90 }
    section: "6.5"
  sequence.t5:
    title: T5, video off to VDD off
    min: 0
    max: 50
    unit: ms
    method:
      kind: interval
      from: { signal: video, direction: falling, percent: 10 }
      to: { signal: vdd, direction: falling, percent: 90 }
    section: "6.5"
  sequence.t6:
    title: T6, VDD fall
    min: 0
    max: 10
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: falling, percent: 90 }
      to: { signal: vdd, direction: falling, percent: 10 }
    section: "6.5"
  sequence.t7:
    title: T7, VDD off time
    min: 500
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: falling, percent: 10 }
      to: { signal: vdd, direction: rising, percent: 10, nextCycle: true }
    section: "6.5"
  sequence.t8:
    title: T8, VLED to PWM
    min: 10
    unit: ms
    method:
      kind: interval
      from: { signal: vled, direction: rising, percent: 90 }
      to: { signal: pwm, direction: rising, percent: 50 }
    section: "6.5"
  sequence.t9:
    title: T9, PWM to backlight
    min: 10
    max: 180
    unit: ms
    method:
      kind: interval
      from: { signal: pwm, direction: rising, percent: 50 }
      to: { signal: backlight, direction: rising, percent: 50 }
    section: "6.5"
  sequence.t10:
    title: T10, backlight off to PWM off
    min: 10
    max: 180
    unit: ms
    method:
      kind: interval
      from: { signal: backlight, direction: falling, percent: 50 }
      to: { signal: pwm, direction: falling, percent: 50 }
    section: "6.5"
  sequence.t11:
    title: T11, PWM off to VLED off
    min: 10
    unit: ms
    method:
      kind: interval
      from: { signal: pwm, direction: falling, percent: 50 }
      to: { signal: vled, direction: falling, percent: 90 }
    section: "6.5"
  sequence.t12:
    title: T12, VLED rise
    min: 0.5
    max: 10
    unit: ms
    method:
      kind: interval
      from: { signal: vled, direction: rising, percent: 10 }
      to: { signal: vled, direction: rising, percent: 90 }
    section: "6.5"
  rating.vdd:
    title: VDD absolute rating
    min: -0.3
    max: 4
    unit: V
    method: { kind: rating, rail: vdd }
    conditions: 25 °C
    section: "4.1"
  rating.temperature.operating:
    title: Operating temperature
    min: 0
    max: 50
    unit: °C
    method: { kind: rating }
    section: "4.2"
  rating.temperature.storage:
    title: Storage temperature
    min: -20
    max: 60
    unit: °C
    method: { kind: rating }
    section: "4.2"
  rating.humidity.operating:
    title: Operating humidity
    min: 5
    max: 95
    unit: "%RH"
    method: { kind: rating }
    section: "4.2"
  rating.humidity.storage:
    title: Storage humidity
    min: 5
    max: 95
    unit: "%RH"
    method: { kind: rating }
    section: "4.2"
  dimension.length:
    title: Module length
    min: 277.5
    typ: 278
    max: 278.5
    unit: mm
    method: { kind: typed, instruction: Measure the long side of the outline with a calliper. }
    conditions: With the bracket
    section: "2.1"
  dimension.width:
    title: Module width
    min: 167.5
    typ: 168
    max: 168.5
    unit: mm
    method: { kind: typed, instruction: Measure the short side of the outline with a calliper. }
    conditions: With the bracket
    section: "2.1"
  dimension.thickness:
    title: Module thickness
    max: 3.6
    unit: mm
    method: { kind: typed, instruction: Measure the thickest part of the module with a calliper. }
    conditions: With the bracket
    section: "2.1"
  dimension.weight:
    title: Module weight
    max: 235
    unit: g
    method: { kind: typed, instruction: Weigh the module without its protective film. }
    section: "2.1"
  reliability.mtbf:
    title: MTBF without the backlight
    min: 30000
    unit: h
    method: { kind: untestable, reason: "A statistic of many panels, which one panel cannot show." }
    conditions: 90 % confidence
    section: "7.3"

connectors:
  - name: Signal
    part: I-PEX 20455-040E-12, mating with 20353-040T-11
    section: "6.3"
    pins:
      - { pin: 1, signal: NC, role: none, description: Reserved }
      - { pin: 2, signal: VDD, role: power, rail: vdd, description: 3.3 V }
      - { pin: 3, signal: VDD, role: power, rail: vdd, description: 3.3 V }
      - { pin: 4, signal: VEDID, role: edid, description: 3.3 V for the EDID memory }
      - { pin: 5, signal: NC, role: none, description: Reserved }
      - { pin: 6, signal: CLK_EDID, role: edid, description: EDID clock }
      - { pin: 7, signal: DAT_EDID, role: edid, description: EDID data }
      - { pin: 8, signal: RxOIN0-, role: link, description: LVDS data 0 }
      - { pin: 9, signal: RxOIN0+, role: link, description: LVDS data 0 }
      - { pin: 10, signal: VSS, role: ground }
      - { pin: 11, signal: RxOIN1-, role: link, description: LVDS data 1 }
      - { pin: 12, signal: RxOIN1+, role: link, description: LVDS data 1 }
      - { pin: 13, signal: VSS, role: ground }
      - { pin: 14, signal: RxOIN2-, role: link, description: LVDS data 2 }
      - { pin: 15, signal: RxOIN2+, role: link, description: LVDS data 2 }
      - { pin: 16, signal: VSS, role: ground }
      - { pin: 17, signal: RxOCKIN-, role: link, description: LVDS clock }
      - { pin: 18, signal: RxOCKIN+, role: link, description: LVDS clock }
      - { pin: 19, signal: IMG_EN, role: control, description: Colour matrix on at 3.0 to 3.6 V }
      - { pin: 20, signal: NC, role: none }
      - { pin: 21, signal: NC, role: none }
      - { pin: 22, signal: NC, role: none }
      - { pin: 23, signal: NC, role: none }
      - { pin: 24, signal: NC, role: none }
      - { pin: 25, signal: NC, role: none }
      - { pin: 26, signal: NC, role: none }
      - { pin: 27, signal: NC, role: none }
      - { pin: 28, signal: NC, role: none }
      - { pin: 29, signal: NC, role: none }
      - { pin: 30, signal: NC, role: none }
      - { pin: 31, signal: VLED_GND, role: ground, description: Backlight ground }
      - { pin: 32, signal: VLED_GND, role: ground, description: Backlight ground }
      - { pin: 33, signal: VLED_GND, role: ground, description: Backlight ground }
      - { pin: 34, signal: NC, role: none, description: Reserved }
      - { pin: 35, signal: VPWM_EN, role: control, description: Backlight PWM }
      - { pin: 36, signal: VLED_EN, role: control, description: Backlight enable }
      - { pin: 37, signal: DCR_EN, role: control, description: "Dynamic contrast on at 3.0 to 3.6 V, off when open" }
      - { pin: 38, signal: VLED, role: power, rail: vled, description: 6 to 21 V }
      - { pin: 39, signal: VLED, role: power, rail: vled, description: 6 to 21 V }
      - { pin: 40, signal: VLED, role: power, rail: vled, description: 6 to 21 V }

reliability:
  - id: vibration
    title: Vibration
    conditions: Unpowered, 1.5 G random, 10 to 500 Hz, 30 min on each of three axes
    section: "7.1"
  - id: shock
    title: Mechanical shock
    conditions: Unpowered, 220 G half sine for 2 ms, once on each side of three axes
    section: "7.2"
  - id: humidity-bias
    title: Temperature and humidity, operating
    conditions: 40 °C, 90 %RH, 300 h
    section: "7.3"
  - id: hot-operation
    title: High temperature, operating
    conditions: 50 °C, dry, 300 h
    section: "7.3"
  - id: cold-operation
    title: Low temperature, operating
    conditions: 0 °C, 300 h
    section: "7.3"
  - id: hot-storage
    title: High temperature, storage
    conditions: 60 °C, 35 %RH, 300 h
    section: "7.3"
  - id: cold-storage
    title: Low temperature, storage
    conditions: -20 °C, 50 %RH, 250 h
    section: "7.3"
  - id: thermal-shock
    title: Thermal shock
    conditions: 100 cycles between -20 °C and 60 °C, 30 min at each
    section: "7.3"
  - id: esd
    title: Electrostatic discharge
    conditions: "±8 kV contact and ±15 kV air, to EN 61000-4-2 class B: the panel must recover by itself, undamaged"
    section: "7.3"

notes:
  - text: While VDD is off, every input must be low or high-impedance.
    section: 5.1.2
  - text: The panel follows DE alone, so the table gives no porches. Those of the mode to drive come from the EDID.
    section: 6.4.1
  - text: The datasheet sets no limits for pixel defects; it points to AUO's incoming inspection standard.
    section: "4.2"

edid: |
  00ffffffffffff0006af5c3000000000
  00130103801a0e780a99859555569228
  22505400000001010101010101010101
  010101010101121b565a500019303020
  36000090100000180000000f00000000
  00000000000000000020000000fe0041
  554f0a202020202020202020000000fe
  004231313658573033205630200a00ec
