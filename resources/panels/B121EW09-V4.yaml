formatVersion: 2
model: B121EW09 V4
maker: AUO
revision: "1.1"
width: 1280
height: 800
depthBits: 6
activeAreaMm: { width: 261.12, height: 163.2 }
normallyWhite: true

link:
  type: edp
  channels: 1
  perChannel: []
  elsewhere:
    - { type: LVDS, section: "2" }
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
      width: 1280
      height: 800
      pixelClockKHz: 69300
      hFront: 40
      hSync: 28
      hBack: 70
      vFront: 2
      vSync: 4
      vBack: 8
      hSyncPositive: false
      vSyncPositive: false
    edidTiming: 1

rails:
  - { id: vdd, title: Logic supply, role: logic }
  - { id: vled, title: Backlight supply, role: backlight }

limits:
  luminance.white:
    title: White luminance
    min: 187
    typ: 220
    unit: cd/m²
    method: { kind: luminance, at: { layout: "5" } }
    conditions: Level 63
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
    typ: 500
    unit: ""
    method: { kind: contrast }
    conditions: Full white and full black fields
    section: "2.2"
    elsewhere:
      - { typ: 400, section: "2.1" }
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
    typ: 16
    max: 25
    unit: ms
    method: { kind: response, edge: sum }
    conditions: Full field, at the centre
    section: "2.2"
  color.red.x:
    title: Red x
    min: 0.53
    typ: 0.56
    max: 0.59
    unit: ""
    method: { kind: chromaticity, pattern: red, axis: x }
    conditions: Full field
    section: "2.2"
  color.red.y:
    title: Red y
    min: 0.32
    typ: 0.35
    max: 0.38
    unit: ""
    method: { kind: chromaticity, pattern: red, axis: y }
    conditions: Full field
    section: "2.2"
  color.green.x:
    title: Green x
    min: 0.315
    typ: 0.345
    max: 0.375
    unit: ""
    method: { kind: chromaticity, pattern: green, axis: x }
    conditions: Full field
    section: "2.2"
  color.green.y:
    title: Green y
    min: 0.53
    typ: 0.56
    max: 0.59
    unit: ""
    method: { kind: chromaticity, pattern: green, axis: y }
    conditions: Full field
    section: "2.2"
  color.blue.x:
    title: Blue x
    min: 0.12
    typ: 0.15
    max: 0.18
    unit: ""
    method: { kind: chromaticity, pattern: blue, axis: x }
    conditions: Full field
    section: "2.2"
  color.blue.y:
    title: Blue y
    min: 0.075
    typ: 0.105
    max: 0.135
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
    max: 250
    unit: mA
    method:
      kind: supply
      rail: vdd
      quantity: current
      pattern: black
      typPattern: mosaic
    conditions: Maximum on black, typical on a mosaic
    section: 5.1.1
  supply.vdd.power:
    title: VDD power
    max: 0.9
    unit: W
    method: { kind: supply, rail: vdd, quantity: power, pattern: black, typPattern: mosaic }
    conditions: Maximum on black, typical on a mosaic
    section: 5.1.1
  supply.vdd.inrush:
    title: VDD inrush
    max: 2000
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
  supply.vled.voltage:
    title: VLED voltage
    min: 6
    max: 20
    unit: V
    method: { kind: supply, rail: vled, quantity: voltage }
    conditions: At the connector
    section: "6.3"
  supply.vled.power:
    title: VLED power
    typ: 3.78
    unit: W
    method: { kind: supply, rail: vled, quantity: power }
    conditions: 25 °C, a calculated value
    section: "5.2"
  supply.total.power:
    title: Total power
    max: 4.1
    unit: W
    method:
      kind: typed
      instruction: Add the logic power on black to the backlight power at full brightness.
    conditions: Logic and backlight together
    section: "2.1"
  backlight.pwm.frequency:
    title: PWM frequency
    min: 100
    typ: 200
    max: 20000
    unit: Hz
    method: { kind: pwm, quantity: frequency }
    section: "5.2"
    assumption: The backlight table is applied. The pin table allows only 200 Hz to 1 kHz at the connector.
    elsewhere:
      - { min: 200, max: 1000, section: "6.3" }
  backlight.pwm.duty:
    title: PWM duty
    min: 5
    max: 100
    unit: "%"
    method: { kind: pwm, quantity: duty }
    section: "5.2"
    assumption: The backlight table is applied. The pin table allows only 10 to 100 % at the connector.
    elsewhere:
      - { min: 10, max: 100, section: "6.3" }
  backlight.led.voltage:
    title: LED forward voltage
    min: 2.95
    typ: 3.15
    max: 3.35
    unit: V
    method:
      kind: untestable
      reason: The LEDs lie behind the driver on the module, out of reach from the connector.
    conditions: 25 °C
    section: "5.2"
  backlight.led.current:
    title: LED forward current
    typ: 20
    max: 30
    unit: mA
    method:
      kind: untestable
      reason: The LEDs lie behind the driver on the module, out of reach from the connector.
    conditions: 25 °C
    section: "5.2"
  backlight.lifetime:
    title: Backlight life
    min: 12000
    unit: h
    method:
      kind: untestable
      reason: A life test takes thousands of hours and wears the panel out.
    conditions: To half the first luminance, at 20 mA and 25 °C
    section: "5.2"
  backlight.enable.high:
    title: Backlight enable, high level
    min: 2
    max: 3.3
    unit: V
    method: { kind: typed, instruction: Measure BL_EN (pin 22) against ground while it is high. }
    section: "6.3"
  backlight.enable.low:
    title: Backlight enable, low level
    min: 0
    max: 0.5
    unit: V
    method: { kind: typed, instruction: Measure BL_EN (pin 22) against ground while it is low. }
    section: "6.3"
  backlight.pwm.high:
    title: PWM input, high level
    typ: 3.3
    unit: V
    method: { kind: typed, instruction: Measure BL_PWM (pin 23) against ground while it is high. }
    section: "6.3"
  signal.edp.common-mode:
    title: Main link common mode
    min: 0.668
    typ: 0.68
    max: 0.685
    unit: V
    method:
      kind: typed
      instruction: With video running, measure the mean voltage of the two wires of a lane against ground.
    section: 5.1.2
  signal.edp.swing1:
    title: Main link swing, level 1
    min: 0.34
    typ: 0.4
    max: 0.46
    unit: V
    method:
      kind: typed
      instruction: Force the source to its 0.4 V swing and measure a lane, peak to peak, with a differential probe.
    section: 5.1.2
  signal.edp.swing2:
    title: Main link swing, level 2
    min: 0.51
    typ: 0.6
    max: 0.68
    unit: V
    method:
      kind: typed
      instruction: Force the source to its 0.6 V swing and measure a lane, peak to peak, with a differential probe.
    section: 5.1.2
  signal.edp.swing3:
    title: Main link swing, level 3
    min: 0.69
    typ: 0.8
    max: 0.92
    unit: V
    method:
      kind: typed
      instruction: Force the source to its 0.8 V swing and measure a lane, peak to peak, with a differential probe.
    section: 5.1.2
  signal.edp.swing4:
    title: Main link swing, level 4
    min: 1.02
    typ: 1.2
    max: 1.38
    unit: V
    method:
      kind: typed
      instruction: Force the source to its 1.2 V swing and measure a lane, peak to peak, with a differential probe.
    section: 5.1.2
  signal.aux.common-mode:
    title: AUX common mode
    min: 0
    typ: 1.65
    max: 2
    unit: V
    method:
      kind: typed
      instruction: Measure the mean voltage of the two AUX wires against ground.
    conditions: The typical value is half of VDD
    section: 5.1.2
  signal.aux.swing:
    title: AUX swing
    min: 0.39
    max: 1.38
    unit: V
    method:
      kind: typed
      instruction: Measure the AUX pair during a transaction, peak to peak, with a differential probe.
    section: 5.1.2
  signal.hpd:
    title: HPD high level
    min: 2.25
    max: 3.6
    unit: V
    method:
      kind: typed
      instruction: With the panel powered, measure the HPD pin against ground.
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
    min: 50
    typ: 69.3
    max: 80
    unit: MHz
    method: { kind: timing, timing: typical, quantity: clock }
    conditions: DE mode
    section: 6.4.1
  timing.h.total:
    title: Line total
    min: 1303
    typ: 1416
    max: 2047
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.total }
    conditions: DE mode
    section: 6.4.1
  timing.h.blank:
    title: Horizontal blanking
    min: 23
    typ: 136
    max: 767
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.blank }
    conditions: DE mode
    section: 6.4.1
  timing.v.total:
    title: Frame total
    min: 803
    typ: 816
    max: 1023
    unit: lines
    method: { kind: timing, timing: typical, quantity: v.total }
    conditions: DE mode
    section: 6.4.1
  timing.v.blank:
    title: Vertical blanking
    min: 3
    typ: 16
    max: 223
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
    min: 5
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
    min: 0.5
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
    min: 300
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
  sequence.t8:
    title: T8
    min: 10
    unit: ms
    method:
      kind: untestable
      reason: The figure that shows this interval's edges was not available. Name the edges in a copy of the spec to measure
        it.
    section: "6.5"
    assumption: The table gives one value, which is taken as a minimum.
  sequence.t9:
    title: T9
    min: 10
    unit: ms
    method:
      kind: untestable
      reason: The figure that shows this interval's edges was not available. Name the edges in a copy of the spec to measure
        it.
    section: "6.5"
    assumption: The table gives one value, which is taken as a minimum.
  sequence.t10:
    title: T10
    min: 0
    unit: ms
    method:
      kind: untestable
      reason: The figure that shows this interval's edges was not available. Name the edges in a copy of the spec to measure
        it.
    section: "6.5"
    assumption: The table gives one value, which is taken as a minimum.
  sequence.t11:
    title: T11
    min: 10
    unit: ms
    method:
      kind: untestable
      reason: The figure that shows this interval's edges was not available. Name the edges in a copy of the spec to measure
        it.
    section: "6.5"
    assumption: The table gives one value, which is taken as a minimum.
  sequence.led.t1:
    title: LED T1
    min: 10
    unit: ms
    method:
      kind: untestable
      reason: The figure that shows this interval's edges was not available. Name the edges in a copy of the spec to measure
        it.
    section: "6.5"
    assumption: The table gives one value, which is taken as a minimum.
  sequence.led.t2:
    title: LED T2
    min: 10
    unit: ms
    method:
      kind: untestable
      reason: The figure that shows this interval's edges was not available. Name the edges in a copy of the spec to measure
        it.
    section: "6.5"
    assumption: The table gives one value, which is taken as a minimum.
  sequence.led.t3:
    title: LED T3
    min: 50
    unit: ms
    method:
      kind: untestable
      reason: The figure that shows this interval's edges was not available. Name the edges in a copy of the spec to measure
        it.
    section: "6.5"
    assumption: The table gives one value, which is taken as a minimum.
  sequence.led.t4:
    title: LED T4
    min: 0
    unit: ms
    method:
      kind: untestable
      reason: The figure that shows this interval's edges was not available. Name the edges in a copy of the spec to measure
        it.
    section: "6.5"
    assumption: The table gives one value, which is taken as a minimum.
  sequence.led.t5:
    title: LED T5
    min: 10
    unit: ms
    method:
      kind: untestable
      reason: The figure that shows this interval's edges was not available. Name the edges in a copy of the spec to measure
        it.
    section: "6.5"
    assumption: The table gives one value, which is taken as a minimum.
  sequence.edp.t1:
    title: eDP T1, VDD rise
    min: 0.5
    max: 10
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: rising, percent: 10 }
      to: { signal: vdd, direction: rising, percent: 90 }
    section: 5.1.2
  sequence.edp.t2:
    title: eDP T2, VDD to the panel's own black
    min: 0
    max: 200
    unit: ms
    method:
      kind: untestable
      reason: It ends on an event inside the panel, which no pin shows.
    section: 5.1.2
  sequence.edp.t3:
    title: eDP T3, VDD to HPD
    min: 0
    max: 200
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: rising, percent: 90 }
      to: { signal: hpd, direction: rising, percent: 50 }
    section: 5.1.2
  sequence.edp.t7:
    title: eDP T7, video to picture
    min: 0
    max: 50
    unit: ms
    method:
      kind: untestable
      reason: It ends on an event inside the panel, which no pin shows.
    section: 5.1.2
  sequence.edp.t10:
    title: eDP T10, video off to VDD off
    min: 0
    max: 500
    unit: ms
    method:
      kind: interval
      from: { signal: video, direction: falling, percent: 50 }
      to: { signal: vdd, direction: falling, percent: 90 }
    section: 5.1.2
  sequence.edp.t11:
    title: eDP T11, VDD fall
    max: 10
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: falling, percent: 90 }
      to: { signal: vdd, direction: falling, percent: 10 }
    section: 5.1.2
  sequence.edp.t12:
    title: eDP T12, VDD off time
    min: 500
    unit: ms
    method:
      kind: interval
      from: { signal: vdd, direction: falling, percent: 10 }
      to: { signal: vdd, direction: rising, percent: 10, nextCycle: true }
    section: 5.1.2
  rating.vdd:
    title: VDD absolute rating
    min: -0.3
    max: 4
    unit: V
    method: { kind: rating, rail: vdd }
    conditions: 25 °C
    section: "4.1"
  rating.led.voltage:
    title: LED row voltage
    max: 36
    unit: V
    method: { kind: rating }
    conditions: At the output of the module's driver
    section: "4.2"
  rating.led.current:
    title: LED row current
    max: 30
    unit: mA
    method: { kind: rating }
    conditions: RMS, at the output of the module's driver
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
    max: 65
    unit: °C
    method: { kind: rating }
    section: "4.3"
  rating.humidity.operating:
    title: Operating humidity
    min: 10
    max: 90
    unit: "%RH"
    method: { kind: rating }
    section: "4.3"
  rating.humidity.storage:
    title: Storage humidity
    min: 10
    max: 90
    unit: "%RH"
    method: { kind: rating }
    section: "4.3"
  dimension.length:
    title: Module length
    min: 275.3
    typ: 275.8
    max: 276.3
    unit: mm
    method: { kind: typed, instruction: Measure the long side of the outline with a calliper. }
    section: "2.1"
  dimension.width:
    title: Module width
    typ: 178
    max: 178.6
    unit: mm
    method: { kind: typed, instruction: Measure the short side of the outline with a calliper. }
    section: "2.1"
  dimension.thickness:
    title: Module thickness
    max: 5.5
    unit: mm
    method: { kind: typed, instruction: Measure the thickest part of the module with a calliper. }
    section: "2.1"
  dimension.weight:
    title: Module weight
    max: 270
    unit: g
    method: { kind: typed, instruction: Weigh the module without its protective film. }
    section: "2.1"
  dimension.screw.depth:
    title: Screw hole depth
    min: 2.3
    unit: mm
    method: { kind: typed, instruction: Measure the shallowest screw hole from the side face. }
    section: "11.2"
  dimension.screw.position:
    title: Screw hole position
    min: 3.5
    typ: 3.7
    max: 3.9
    unit: mm
    method:
      kind: typed
      instruction: Measure from the front face to the centre of each screw hole, and give the one furthest from typical.
    section: "11.2"
  rating.screw.torque:
    title: Screw torque
    max: 2.5
    unit: kgf·cm
    method: { kind: rating }
    section: "11.2"
  reliability.mtbf:
    title: MTBF without the backlight
    min: 30000
    unit: h
    method: { kind: untestable, reason: "A statistic of many panels, which one panel cannot show." }
    conditions: 90 % confidence
    section: "10"

connectors:
  - name: Signal
    part: I-PEX 20455-030E-02, mating with 20453-030T-01
    section: "6.3"
    pins:
      - { pin: 1, signal: NC, role: none, description: Reserved }
      - { pin: 2, signal: NC, role: none, description: Reserved }
      - { pin: 3, signal: NC, role: none, description: Reserved }
      - { pin: 4, signal: NC, role: none, description: Reserved }
      - { pin: 5, signal: H_GND, role: ground, description: Link ground }
      - { pin: 6, signal: ML_Lane0-, role: link, description: Main link lane 0 }
      - { pin: 7, signal: ML_Lane0+, role: link, description: Main link lane 0 }
      - { pin: 8, signal: H_GND, role: ground, description: Link ground }
      - { pin: 9, signal: AUX_CH+, role: link, description: AUX channel }
      - { pin: 10, signal: AUX_CH-, role: link, description: AUX channel }
      - { pin: 11, signal: H_GND, role: ground, description: Link ground }
      - { pin: 12, signal: VCC, role: power, rail: vdd, description: 3.3 V }
      - { pin: 13, signal: VCC, role: power, rail: vdd, description: 3.3 V }
      - { pin: 14, signal: BIST, role: control, description: Self test when high }
      - { pin: 15, signal: GND, role: ground }
      - { pin: 16, signal: GND, role: ground }
      - { pin: 17, signal: HPD, role: control, description: Hot-plug detect }
      - { pin: 18, signal: BL_GND, role: ground, description: Backlight ground }
      - { pin: 19, signal: BL_GND, role: ground, description: Backlight ground }
      - { pin: 20, signal: BL_GND, role: ground, description: Backlight ground }
      - { pin: 21, signal: BL_GND, role: ground, description: Backlight ground }
      - { pin: 22, signal: BL_EN, role: control, description: "Backlight enable, pulled up by 100 kΩ, tolerates 5 V" }
      - { pin: 23, signal: BL_PWM, role: control, description: "Backlight PWM, tolerates 5 V" }
      - { pin: 24, signal: NC, role: none, description: Reserved }
      - { pin: 25, signal: NC, role: none, description: Reserved }
      - { pin: 26, signal: VBL, role: power, rail: vled, description: 6 to 20 V }
      - { pin: 27, signal: VBL, role: power, rail: vled, description: 6 to 20 V }
      - { pin: 28, signal: VBL, role: power, rail: vled, description: 6 to 20 V }
      - { pin: 29, signal: VBL, role: power, rail: vled, description: 6 to 20 V }
      - { pin: 30, signal: NC, role: none, description: Reserved }

reliability:
  - id: vibration
    title: Vibration
    conditions: Unpowered, 1.5 G random, 10 to 500 Hz, 30 min on each of three axes
    section: "9.1"
  - id: shock
    title: Mechanical shock
    conditions: Unpowered, 220 G half sine for 2 ms, once on each side of three axes
    section: "9.2"
  - id: humidity-bias
    title: Temperature and humidity, operating
    conditions: 40 °C, 90 %RH, 300 h
    section: "10"
  - id: hot-operation
    title: High temperature, operating
    conditions: 50 °C, dry, 300 h
    section: "10"
  - id: cold-operation
    title: Low temperature, operating
    conditions: 0 °C, 300 h
    section: "10"
  - id: hot-storage
    title: High temperature, storage
    conditions: 60 °C, 300 h
    section: "10"
  - id: cold-storage
    title: Low temperature, storage
    conditions: -20 °C, 300 h
    section: "10"
  - id: thermal-shock
    title: Thermal shock
    conditions: 100 cycles between -20 °C and 60 °C, 30 min at each
    section: "10"
  - id: esd
    title: Electrostatic discharge
    conditions: "±8 kV contact and ±15 kV air, to EN 61000-4-2 class B: the panel must recover by itself, undamaged"
    section: "10"

notes:
  - text: While VDD is off, every input must be low or high-impedance.
    section: 5.1.2
  - text: The eDP intervals T4, T5, T6, T8 and T9 depend on the source and have no limits.
    section: 5.1.2
  - text: Without valid video the panel must make its own black picture, typically within 50 ms.
    section: 5.1.2
  - text: Pin 1 is on the right.
    section: "6.3"
  - text: The panel follows DE alone, so the table gives no porches. Those of the mode to drive come from the EDID.
    section: 6.4.1
  - text: The datasheet sets no limits for pixel defects; it points to AUO's incoming inspection standard.
    section: "4.3"

edid: |
  00ffffffffffff0006af149400000000
  00130104951a10780265858f59588f26
  1b505400000001010101010101010101
  010101010101121b008a50200e30281c
  240005a3100000180c12008a50200e30
  281c240005a310000018000000000000
  00000000000000000000000000000002
  000c47f70a3c6411121e682020200080
