formatVersion: 2
model: B164RW01 V0
maker: AUO
revision: "0.3"
width: 1600
height: 900
depthBits: 6
activeAreaMm: { width: 362.4, height: 203.85 }
normallyWhite: true

link:
  type: lvds
  channels: 2
  perChannel: [ clock, line ]
backlight: ccfl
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
    assumption: The datasheet's figure was not available. These are the positions that other AUO datasheets draw.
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
    assumption: The datasheet's figure was not available. These are the positions that other AUO datasheets draw.

timings:
  - id: typical
    title: 60 Hz
    timing:
      width: 1600
      height: 900
      pixelClockKHz: 106000
      hFront: 64
      hSync: 42
      hBack: 224
      vFront: 3
      vSync: 3
      vBack: 6
      hSyncPositive: false
      vSyncPositive: false
    edidTiming: 1

rails:
  - { id: vdd, title: Logic supply, role: logic }

limits:
  luminance.white:
    title: White luminance
    min: 180
    typ: 210
    unit: cd/m²
    method: { kind: luminance, at: { layout: "5" } }
    conditions: Level 63, lamp current 6.0 mA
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
    max: 1.42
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
    assumption: The patterns and the four points are those of other AUO datasheets. The worst of the four points is the
      result; the datasheet does not say how they combine.
  response.rise:
    title: Response, rise
    unit: ms
    method: { kind: response, edge: white-to-black }
    conditions: Full field, at the centre
    section: "2.2"
  response.fall:
    title: Response, fall
    unit: ms
    method: { kind: response, edge: black-to-white }
    conditions: Full field, at the centre
    section: "2.2"
  response.total:
    title: Response, rise + fall
    typ: 8
    max: 15
    unit: ms
    method: { kind: response, edge: sum }
    conditions: Full field, at the centre
    section: "2.2"
  color.red.x:
    title: Red x
    min: 0.571
    typ: 0.601
    max: 0.631
    unit: ""
    method: { kind: chromaticity, pattern: red, axis: x }
    conditions: Full field
    section: "2.2"
  color.red.y:
    title: Red y
    min: 0.319
    typ: 0.349
    max: 0.379
    unit: ""
    method: { kind: chromaticity, pattern: red, axis: y }
    conditions: Full field
    section: "2.2"
  color.green.x:
    title: Green x
    min: 0.278
    typ: 0.308
    max: 0.338
    unit: ""
    method: { kind: chromaticity, pattern: green, axis: x }
    conditions: Full field
    section: "2.2"
  color.green.y:
    title: Green y
    min: 0.539
    typ: 0.569
    max: 0.599
    unit: ""
    method: { kind: chromaticity, pattern: green, axis: y }
    conditions: Full field
    section: "2.2"
  color.blue.x:
    title: Blue x
    min: 0.121
    typ: 0.151
    max: 0.181
    unit: ""
    method: { kind: chromaticity, pattern: blue, axis: x }
    conditions: Full field
    section: "2.2"
  color.blue.y:
    title: Blue y
    min: 0.1
    typ: 0.13
    max: 0.16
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
    typ: 50
    unit: "%"
    method: { kind: gamut, space: xy }
    conditions: Full red, green and blue fields
    section: "2.2"
  viewing.right:
    title: Viewing angle, right
    typ: 45
    unit: degrees
    method: { kind: viewing, direction: right, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.left:
    title: Viewing angle, left
    typ: 45
    unit: degrees
    method: { kind: viewing, direction: left, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.up:
    title: Viewing angle, up
    typ: 20
    unit: degrees
    method: { kind: viewing, direction: up, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.down:
    title: Viewing angle, down
    typ: 40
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
    typ: 450
    max: 560
    unit: mA
    method:
      kind: supply
      rail: vdd
      quantity: current
      pattern: black
      typPattern: mosaic
    conditions: 60 Hz, 25 °C. Maximum on black, typical on a mosaic
    section: 5.1.1
    assumption: The mosaic is taken as 8 by 6 black and white cells.
  supply.vdd.power:
    title: VDD power
    typ: 1.5
    max: 1.85
    unit: W
    method: { kind: supply, rail: vdd, quantity: power, pattern: black, typPattern: mosaic }
    conditions: 60 Hz, 25 °C. Maximum on black, typical on a mosaic
    section: 5.1.1
  supply.vdd.inrush:
    title: VDD inrush
    max: 1500
    unit: mA
    method: { kind: supply, rail: vdd, quantity: inrush, riseMs: 0.5 }
    conditions: VDD rising from 10 % to 90 % of 3.3 V in 0.5 ms
    section: 5.1.1
    assumption: The datasheet's figure was not available; the rise time is that of another AUO datasheet.
  supply.vdd.ripple:
    title: VDD ripple
    max: 100
    unit: mV
    method: { kind: supply, rail: vdd, quantity: ripple }
    conditions: Peak to peak, at the connector
    section: 5.1.1
  backlight.lamp.current:
    title: Lamp current
    min: 2
    typ: 6
    max: 7
    unit: mA
    method: { kind: lamp, quantity: current }
    conditions: RMS, 25 °C
    section: "5.2"
  backlight.lamp.frequency:
    title: Lamp frequency
    min: 44
    typ: 55
    max: 62
    unit: kHz
    method: { kind: lamp, quantity: frequency }
    conditions: 25 °C
    section: "5.2"
  backlight.lamp.asymmetry:
    title: Lamp asymmetry
    max: 10
    unit: "%"
    method: { kind: lamp, quantity: asymmetry }
    conditions: Difference of the two current peaks, over the RMS current
    section: "5.2"
  backlight.lamp.distortion:
    title: Lamp distortion
    min: 1.2728
    typ: 1.4142
    max: 1.5556
    unit: ""
    method: { kind: lamp, quantity: distortion }
    conditions: "Either current peak over the RMS current: √2 ± 10 %"
    section: "5.2"
  backlight.lamp.start:
    title: Lamp start voltage, 25 °C
    min: 1200
    unit: V
    method:
      kind: typed
      instruction: Measure the inverter's RMS starting voltage after the ballast capacitor, with a high-voltage probe.
    conditions: RMS, 25 °C
    section: "5.2"
    assumption: The table gives one value, which is taken as the least that the inverter must deliver.
  backlight.lamp.start.cold:
    title: Lamp start voltage, 0 °C
    min: 1500
    unit: V
    method:
      kind: typed
      instruction: At 0 °C, measure the inverter's RMS starting voltage after the ballast capacitor, with a high-voltage probe.
    conditions: RMS, 0 °C
    section: "5.2"
    assumption: The table gives one value, which is taken as the least that the inverter must deliver.
  backlight.lamp.voltage:
    title: Lamp voltage
    min: 703
    typ: 740
    max: 777
    unit: V
    method:
      kind: typed
      instruction: Measure the RMS voltage across the lit lamp, with a high-voltage probe.
    conditions: RMS, 25 °C, a reference value
    section: "5.2"
  backlight.lamp.power:
    title: Lamp power
    typ: 4.4
    max: 4.84
    unit: W
    method: { kind: typed, instruction: Multiply the RMS lamp current by the RMS lamp voltage. }
    conditions: 25 °C
    section: "5.2"
  backlight.pwm.frequency:
    title: PWM frequency
    min: 205
    typ: 210
    max: 215
    unit: Hz
    method: { kind: pwm, quantity: frequency }
    conditions: The inverter's dimming frequency
    section: "5.2"
  backlight.lifetime:
    title: Backlight life
    min: 10000
    unit: h
    method:
      kind: untestable
      reason: A life test takes thousands of hours and wears the panel out.
    conditions: To half the first luminance, at 25 °C
    section: "5.2"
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
  signal.lvds.position0:
    title: LVDS bit position 0
    min: -0.45
    typ: 0
    max: 0.45
    unit: ns
    method:
      kind: typed
      instruction: Measure from the clock edge to the start of bit 0. Give the pair that is furthest out.
    conditions: Offset from the ideal position, at 53 MHz
    section: "6.2"
  signal.lvds.position1:
    title: LVDS bit position 1
    min: -0.45
    typ: 0
    max: 0.45
    unit: ns
    method:
      kind: typed
      instruction: Measure from the clock edge to the start of bit 1, and subtract 1/7 of the clock period. Give the pair that
        is furthest out.
    conditions: Offset from the ideal position, at 53 MHz
    section: "6.2"
  signal.lvds.position2:
    title: LVDS bit position 2
    min: -0.45
    typ: 0
    max: 0.45
    unit: ns
    method:
      kind: typed
      instruction: Measure from the clock edge to the start of bit 2, and subtract 2/7 of the clock period. Give the pair that
        is furthest out.
    conditions: Offset from the ideal position, at 53 MHz
    section: "6.2"
  signal.lvds.position3:
    title: LVDS bit position 3
    min: -0.45
    typ: 0
    max: 0.45
    unit: ns
    method:
      kind: typed
      instruction: Measure from the clock edge to the start of bit 3, and subtract 3/7 of the clock period. Give the pair that
        is furthest out.
    conditions: Offset from the ideal position, at 53 MHz
    section: "6.2"
  signal.lvds.position4:
    title: LVDS bit position 4
    min: -0.45
    typ: 0
    max: 0.45
    unit: ns
    method:
      kind: typed
      instruction: Measure from the clock edge to the start of bit 4, and subtract 4/7 of the clock period. Give the pair that
        is furthest out.
    conditions: Offset from the ideal position, at 53 MHz
    section: "6.2"
  signal.lvds.position5:
    title: LVDS bit position 5
    min: -0.45
    typ: 0
    max: 0.45
    unit: ns
    method:
      kind: typed
      instruction: Measure from the clock edge to the start of bit 5, and subtract 5/7 of the clock period. Give the pair that
        is furthest out.
    conditions: Offset from the ideal position, at 53 MHz
    section: "6.2"
  signal.lvds.position6:
    title: LVDS bit position 6
    min: -0.45
    typ: 0
    max: 0.45
    unit: ns
    method:
      kind: typed
      instruction: Measure from the clock edge to the start of bit 6, and subtract 6/7 of the clock period. Give the pair that
        is furthest out.
    conditions: Offset from the ideal position, at 53 MHz
    section: "6.2"
  timing.refresh:
    title: Frame rate
    typ: 60
    unit: Hz
    method: { kind: timing, timing: typical, quantity: refresh }
    conditions: DE mode
    section: 6.4.1
  timing.clock:
    title: Pixel clock
    min: 50
    typ: 53
    max: 80
    unit: MHz
    method: { kind: timing, timing: typical, quantity: clock }
    conditions: DE mode, for each LVDS channel
    section: 6.4.1
  timing.h.total:
    title: Line total
    min: 830
    typ: 965
    max: 1024
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.total }
    conditions: DE mode, for each LVDS channel
    section: 6.4.1
  timing.h.blank:
    title: Horizontal blanking
    min: 30
    typ: 165
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.blank }
    conditions: DE mode, for each LVDS channel
    section: 6.4.1
  timing.v.total:
    title: Frame total
    min: 908
    typ: 912
    max: 2047
    unit: lines
    method: { kind: timing, timing: typical, quantity: v.total }
    conditions: DE mode
    section: 6.4.1
  timing.v.blank:
    title: Vertical blanking
    min: 8
    typ: 12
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
    assumption: The datasheet's figure was not available. The edges are those of another maker's sequence whose limits match
      row by row.
  sequence.t2:
    title: T2, VDD to video
    min: 0
    max: 50
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: rising, percent: 90 }
      to: { signal: video, direction: rising, percent: 50 }
    section: "6.5"
    assumption: The datasheet's figure was not available. The edges are those of another maker's sequence whose limits match
      row by row.
  sequence.t3:
    title: T3, video off to VDD off
    min: 0
    max: 50
    unit: ms
    method:
      kind: interval
      from: { signal: video, direction: falling, percent: 50 }
      to: { signal: vdd, direction: falling, percent: 90 }
    section: "6.5"
    assumption: The datasheet's figure was not available. The edges are those of another maker's sequence whose limits match
      row by row.
  sequence.t4:
    title: T4, VDD off time
    min: 400
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: falling, percent: 10 }
      to: { signal: vdd, direction: rising, percent: 10, nextCycle: true }
    section: "6.5"
    assumption: The datasheet's figure was not available. The edges are those of another maker's sequence whose limits match
      row by row.
  sequence.t5:
    title: T5, video to backlight
    min: 200
    unit: ms
    method:
      kind: interval
      from: { signal: video, direction: rising, percent: 50 }
      to: { signal: backlight, direction: rising, percent: 50 }
    section: "6.5"
    assumption: The datasheet's figure was not available. The edges are those of another maker's sequence whose limits match
      row by row.
  sequence.t6:
    title: T6, backlight off to video off
    min: 200
    unit: ms
    method:
      kind: interval
      from: { signal: backlight, direction: falling, percent: 50 }
      to: { signal: video, direction: falling, percent: 50 }
    section: "6.5"
    assumption: The datasheet's figure was not available. The edges are those of another maker's sequence whose limits match
      row by row.
  sequence.t7:
    title: T7, VDD fall
    min: 0
    max: 10
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: falling, percent: 90 }
      to: { signal: vdd, direction: falling, percent: 10 }
    section: "6.5"
    assumption: The datasheet's figure was not available. The edges are those of another maker's sequence whose limits match
      row by row.
  rating.vdd:
    title: VDD absolute rating
    min: -0.3
    max: 4
    unit: V
    method: { kind: rating, rail: vdd }
    conditions: 25 °C
    section: "4.1"
  rating.lamp.current:
    title: Lamp current rating
    max: 7
    unit: mA
    method: { kind: rating }
    conditions: RMS, 25 °C
    section: "4.2"
  rating.temperature.operating:
    title: Operating temperature
    min: 0
    max: 50
    unit: °C
    method: { kind: rating }
    section: "4.3"
  rating.temperature.storage:
    title: Storage temperature
    min: -20
    max: 60
    unit: °C
    method: { kind: rating }
    section: "4.3"
  rating.humidity.operating:
    title: Operating humidity
    min: 5
    max: 95
    unit: "%RH"
    method: { kind: rating }
    section: "4.3"
  rating.humidity.storage:
    title: Storage humidity
    min: 5
    max: 95
    unit: "%RH"
    method: { kind: rating }
    section: "4.3"
  dimension.length:
    title: Module length
    min: 374.5
    typ: 375
    max: 375.5
    unit: mm
    method: { kind: typed, instruction: Measure the long side of the outline with a calliper. }
    conditions: Without the inverter and the bracket
    section: "2.1"
  dimension.width:
    title: Module width
    min: 218.6
    typ: 219.1
    max: 219.6
    unit: mm
    method: { kind: typed, instruction: Measure the short side of the outline with a calliper. }
    conditions: Without the inverter and the bracket
    section: "2.1"
  dimension.thickness:
    title: Module thickness
    max: 6.5
    unit: mm
    method: { kind: typed, instruction: Measure the thickest part of the module with a calliper. }
    conditions: Without the inverter and the bracket
    section: "2.1"
  dimension.weight:
    title: Module weight
    max: 610
    unit: g
    method: { kind: typed, instruction: Weigh the module without its protective film. }
    section: "2.1"
  dimension.screw.position:
    title: Screw hole position
    min: 3.4
    typ: 3.7
    max: 4
    unit: mm
    method:
      kind: typed
      instruction: Measure from the front face to the centre of each screw hole, and give the one furthest from typical.
    section: "10.2"
  rating.screw.torque:
    title: Screw torque
    max: 2
    unit: kgf·cm
    method: { kind: rating }
    section: "10.2"
  reliability.mtbf:
    title: MTBF without the backlight
    min: 50000
    unit: h
    method: { kind: untestable, reason: "A statistic of many panels, which one panel cannot show." }
    conditions: 90 % confidence
    section: "9"

connectors:
  - name: Signal
    part: JAE FI-XB30SL-HF10, mating with FI-X30H
    section: "6.3"
    pins:
      - { pin: 1, signal: VSS, role: ground }
      - { pin: 2, signal: VDD, role: power, rail: vdd, description: 3.3 V }
      - { pin: 3, signal: VDD, role: power, rail: vdd, description: 3.3 V }
      - { pin: 4, signal: VEDID, role: edid, description: 3.3 V for the EDID memory }
      - { pin: 5, signal: AGING, role: control, description: Ageing mode }
      - { pin: 6, signal: CLKEDID, role: edid, description: EDID clock }
      - { pin: 7, signal: DATAEDID, role: edid, description: EDID data }
      - { pin: 8, signal: Odd_Rin0-, role: link, description: "Odd pixels, data 0" }
      - { pin: 9, signal: Odd_Rin0+, role: link, description: "Odd pixels, data 0" }
      - { pin: 10, signal: VSS, role: ground }
      - { pin: 11, signal: Odd_Rin1-, role: link, description: "Odd pixels, data 1" }
      - { pin: 12, signal: Odd_Rin1+, role: link, description: "Odd pixels, data 1" }
      - { pin: 13, signal: VSS, role: ground }
      - { pin: 14, signal: Odd_Rin2-, role: link, description: "Odd pixels, data 2" }
      - { pin: 15, signal: Odd_Rin2+, role: link, description: "Odd pixels, data 2" }
      - { pin: 16, signal: VSS, role: ground }
      - { pin: 17, signal: Odd_ClkIN-, role: link, description: "Odd pixels, clock" }
      - { pin: 18, signal: Odd_ClkIN+, role: link, description: "Odd pixels, clock" }
      - { pin: 19, signal: VSS, role: ground }
      - { pin: 20, signal: Even_Rin0-, role: link, description: "Even pixels, data 0" }
      - { pin: 21, signal: Even_Rin0+, role: link, description: "Even pixels, data 0" }
      - { pin: 22, signal: VSS, role: ground }
      - { pin: 23, signal: Even_Rin1-, role: link, description: "Even pixels, data 1" }
      - { pin: 24, signal: Even_Rin1+, role: link, description: "Even pixels, data 1" }
      - { pin: 25, signal: VSS, role: ground }
      - { pin: 26, signal: Even_Rin2-, role: link, description: "Even pixels, data 2" }
      - { pin: 27, signal: Even_Rin2+, role: link, description: "Even pixels, data 2" }
      - { pin: 28, signal: VSS, role: ground }
      - { pin: 29, signal: Even_ClkIN-, role: link, description: "Even pixels, clock" }
      - { pin: 30, signal: Even_ClkIN+, role: link, description: "Even pixels, clock" }
  - name: Lamp
    part: JST BHSR-02VS-1, mating with SM02B-BHSS-1-TB
    section: "7.3"
    pins:
      - { pin: 1, signal: HV, role: lamp, description: "Lamp high voltage, red wire" }
      - { pin: 2, signal: LV, role: lamp, description: "Lamp low voltage, white wire" }

reliability:
  - id: vibration
    title: Vibration
    conditions: Unpowered, 1.5 G sine, 10 to 500 Hz, 30 min on each of three axes
    section: "8.1"
  - id: shock
    title: Mechanical shock
    conditions: Unpowered, 220 G half sine for 2 ms, once on each side of three axes
    section: "8.2"
  - id: humidity-bias
    title: Temperature and humidity, operating
    conditions: 40 °C, 90 %RH, 300 h
    section: "9"
  - id: hot-operation
    title: High temperature, operating
    conditions: 50 °C, dry, 300 h
    section: "9"
  - id: cold-operation
    title: Low temperature, operating
    conditions: 0 °C, 300 h
    section: "9"
  - id: hot-storage
    title: High temperature, storage
    conditions: 60 °C, 300 h
    section: "9"
  - id: cold-storage
    title: Low temperature, storage
    conditions: -20 °C, 300 h
    section: "9"
  - id: thermal-shock
    title: Thermal shock
    conditions: 100 cycles between -20 °C and 60 °C, 30 min at each
    section: "9"
  - id: esd
    title: Electrostatic discharge
    conditions: "±8 kV contact and ±15 kV air, to EN 61000-4-2 class B: the panel must recover by itself, undamaged"
    section: "9"

notes:
  - text: While VDD is off, every input must be low or high-impedance.
    section: 5.1.2
  - text: The lamp needs an external, current-limited inverter that holds the starting voltage for 1 s. Below 4 mA, dim by
      duty.
    section: "5.2"
  - text: Pin 1 is on the right. Each LVDS pair ends in 100 Ω on the module.
    section: "6.3"
  - text: The panel follows DE alone, so the table gives no porches. Those of the mode to drive come from the EDID.
    section: 6.4.1
  - text: The datasheet sets no limits for pixel defects; it points to AUO's incoming inspection standard.
    section: "4.3"

edid: |
  00ffffffffffff0006afbe1000000000
  01120103802414780aaa15a656489c25
  0d505400000001010101010101010101
  0101010101016829404a61840c30402a
  33006acb100000180000000f00000000
  00000000000000000020000000fe0041
  554f0a202020202020202020000000fe
  004231363452573031205630200a0086
