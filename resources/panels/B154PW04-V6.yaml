formatVersion: 2
model: B154PW04 V6
maker: AUO
revision: "0.1"
width: 1440
height: 900
depthBits: 6
activeAreaMm: { width: 331.56, height: 207.225 }
normallyWhite: true

link:
  type: lvds
  channels: 2
  perChannel: [ clock, line ]
backlight: led-strings
warmUpMinutes: 30
conditions: 25 °C, in a dark room without draughts, after 30 minutes with the backlight on
crosstalkLevel: 32

modes: {}

layouts:
  "160":
    columns: 16
    rows: 10
    assumption: The datasheet's figure was not available. The points are taken as the cell centres of 16 columns by 10 rows,
      numbered row by row from the top left, which puts 72, 73, 88 and 89 in the middle.

timings:
  - id: typical
    title: 60 Hz
    timing:
      width: 1440
      height: 900
      pixelClockKHz: 96300
      hFront: 64
      hSync: 32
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
    min: 270
    typ: 300
    unit: cd/m²
    method: { kind: luminance, at: { layout: "160" } }
    conditions: Full white, LED current 19 mA
    section: "2.2"
  uniformity.160:
    title: Uniformity, 160 points
    max: 2
    unit: ""
    method: { kind: uniformity, layout: "160", formula: max/min }
    conditions: Full white
    section: "2.2"
  uniformity.neighbor:
    title: Worst neighbour
    max: 2
    unit: ""
    method: { kind: neighbor, layout: "160" }
    conditions: Full white
    section: "2.2"
    assumption: The printed formula cannot be held against a limit of 2. The result is the largest ratio, brighter over
      darker, between a point and any of its four neighbours.
  contrast:
    title: Contrast ratio
    min: 400
    typ: 500
    unit: ""
    method: { kind: contrast, at: { layout: "160", points: [ 72 ] } }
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
    typ: 8
    max: 12
    unit: ms
    method: { kind: response, edge: white-to-black }
    conditions: Full field, at the centre
    section: "2.2"
  response.fall:
    title: Response, fall
    typ: 23
    max: 28
    unit: ms
    method: { kind: response, edge: black-to-white }
    conditions: Full field, at the centre
    section: "2.2"
  response.total:
    title: Response, rise + fall
    typ: 31
    max: 40
    unit: ms
    method: { kind: response, edge: sum }
    conditions: Full field, at the centre
    section: "2.2"
    elsewhere:
      - { typ: 16, section: "2.1" }
  color.red.x:
    title: Red x
    min: 0.58
    typ: 0.6
    max: 0.62
    unit: ""
    method:
      kind: chromaticity
      pattern: red
      axis: x
      at: { layout: "160", points: [ 72, 73, 88, 89 ] }
    conditions: Full field
    section: "2.2"
  color.red.y:
    title: Red y
    min: 0.325
    typ: 0.345
    max: 0.365
    unit: ""
    method:
      kind: chromaticity
      pattern: red
      axis: y
      at: { layout: "160", points: [ 72, 73, 88, 89 ] }
    conditions: Full field
    section: "2.2"
  color.green.x:
    title: Green x
    min: 0.3
    typ: 0.32
    max: 0.34
    unit: ""
    method:
      kind: chromaticity
      pattern: green
      axis: x
      at: { layout: "160", points: [ 72, 73, 88, 89 ] }
    conditions: Full field
    section: "2.2"
  color.green.y:
    title: Green y
    min: 0.535
    typ: 0.555
    max: 0.575
    unit: ""
    method:
      kind: chromaticity
      pattern: green
      axis: y
      at: { layout: "160", points: [ 72, 73, 88, 89 ] }
    conditions: Full field
    section: "2.2"
  color.blue.x:
    title: Blue x
    min: 0.13
    typ: 0.15
    max: 0.17
    unit: ""
    method:
      kind: chromaticity
      pattern: blue
      axis: x
      at: { layout: "160", points: [ 72, 73, 88, 89 ] }
    conditions: Full field
    section: "2.2"
  color.blue.y:
    title: Blue y
    min: 0.1
    typ: 0.12
    max: 0.14
    unit: ""
    method:
      kind: chromaticity
      pattern: blue
      axis: y
      at: { layout: "160", points: [ 72, 73, 88, 89 ] }
    conditions: Full field
    section: "2.2"
  color.white.x:
    title: White x
    min: 0.293
    typ: 0.313
    max: 0.333
    unit: ""
    method:
      kind: chromaticity
      pattern: white
      axis: x
      at: { layout: "160", points: [ 72, 73, 88, 89 ] }
    conditions: Full field
    section: "2.2"
  color.white.y:
    title: White y
    min: 0.309
    typ: 0.329
    max: 0.349
    unit: ""
    method:
      kind: chromaticity
      pattern: white
      axis: y
      at: { layout: "160", points: [ 72, 73, 88, 89 ] }
    conditions: Full field
    section: "2.2"
  gamut.ntsc:
    title: NTSC ratio
    typ: 45
    unit: "%"
    method: { kind: gamut, space: xy, at: { layout: "160", points: [ 72, 73, 88, 89 ] } }
    conditions: Full red, green and blue fields
    section: "2.2"
  viewing.right:
    title: Viewing angle, right
    min: 60
    typ: 65
    unit: degrees
    method: { kind: viewing, direction: right, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.left:
    title: Viewing angle, left
    min: 60
    typ: 65
    unit: degrees
    method: { kind: viewing, direction: left, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.up:
    title: Viewing angle, up
    min: 50
    typ: 55
    unit: degrees
    method: { kind: viewing, direction: up, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.down:
    title: Viewing angle, down
    min: 60
    typ: 65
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
    typ: 400
    max: 500
    unit: mA
    method:
      kind: supply
      rail: vdd
      quantity: current
      pattern: black
      typPattern: mosaic
    conditions: Maximum on black, typical on a mosaic
    section: 5.1.1
    assumption: The mosaic is taken as 8 by 6 black and white cells.
  supply.vdd.power:
    title: VDD power
    max: 1.7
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
  supply.total.power:
    title: Total power
    max: 5.8
    unit: W
    method:
      kind: typed
      instruction: Add the logic power on black to the backlight power at full brightness.
    conditions: Logic and backlight together
    section: "2.1"
  backlight.led.current:
    title: LED current
    typ: 20
    unit: mA
    method:
      kind: typed
      instruction: Measure the RMS current in one cathode wire (pins 31 to 36).
    section: "5.2"
    elsewhere:
      - { typ: 19, section: "2.2" }
  backlight.led.voltage:
    title: LED voltage
    typ: 3.3
    unit: V
    method:
      kind: typed
      instruction: Measure across one string and divide by its number of LEDs.
    section: "5.2"
    assumption: The table calls it the light bar's voltage, but its power formula treats it as one LED's.
  backlight.led.power:
    title: Light bar power
    typ: 3.96
    unit: W
    method:
      kind: typed
      instruction: Multiply the string voltage by the total current of the six strings.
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
    min: 1.1
    max: 1.45
    unit: V
    method:
      kind: typed
      instruction: With video running, measure the mean voltage of the two wires of a pair against ground.
    section: 5.1.2
  timing.refresh:
    title: Frame rate
    min: 50
    typ: 60
    unit: Hz
    method: { kind: timing, timing: typical, quantity: refresh }
    conditions: DE mode
    section: 6.4.1
  timing.clock:
    title: Pixel clock
    typ: 48.2
    max: 60.2
    unit: MHz
    method: { kind: timing, timing: typical, quantity: clock }
    conditions: DE mode, for each LVDS channel
    section: 6.4.1
  timing.h.total:
    title: Line total
    min: 760
    typ: 880
    max: 1024
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.total }
    conditions: DE mode, for each LVDS channel
    section: 6.4.1
  timing.h.blank:
    title: Horizontal blanking
    min: 40
    typ: 160
    unit: clocks
    method: { kind: timing, timing: typical, quantity: h.blank }
    conditions: DE mode, for each LVDS channel
    section: 6.4.1
  timing.v.total:
    title: Frame total
    min: 904
    typ: 912
    max: 2048
    unit: lines
    method: { kind: timing, timing: typical, quantity: v.total }
    conditions: DE mode
    section: 6.4.1
  timing.v.blank:
    title: Vertical blanking
    min: 4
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
  rating.led.current:
    title: LED current rating
    max: 20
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
    elsewhere:
      - { min: -25, max: 65, section: "2.1" }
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
    min: 343.7
    typ: 344
    max: 344.3
    unit: mm
    method: { kind: typed, instruction: Measure the long side of the outline with a calliper. }
    section: "2.1"
  dimension.width:
    title: Module width
    min: 221.7
    typ: 222
    max: 222.3
    unit: mm
    method: { kind: typed, instruction: Measure the short side of the outline with a calliper. }
    section: "2.1"
  dimension.thickness:
    title: Module thickness
    max: 6.1
    unit: mm
    method: { kind: typed, instruction: Measure the thickest part of the module with a calliper. }
    section: "2.1"
  dimension.weight:
    title: Module weight
    max: 450
    unit: g
    method: { kind: typed, instruction: Weigh the module without its protective film. }
    section: "2.1"
  dimension.screw.depth:
    title: Screw hole depth
    min: 2.3
    unit: mm
    method: { kind: typed, instruction: Measure the shallowest screw hole from the side face. }
    section: "10.2"
  dimension.screw.position:
    title: Screw hole position
    min: 3.5
    typ: 3.7
    max: 3.9
    unit: mm
    method:
      kind: typed
      instruction: Measure from the front face to the centre of each screw hole, and give the one furthest from typical.
    section: "10.2"
  rating.screw.torque:
    title: Screw torque
    max: 2.5
    unit: kgf·cm
    method: { kind: rating }
    section: "10.2"
  reliability.mtbf:
    title: MTBF without the backlight
    min: 30000
    unit: h
    method: { kind: untestable, reason: "A statistic of many panels, which one panel cannot show." }
    conditions: 90 % confidence
    section: "9"

connectors:
  - name: Signal
    part: JAE FI-JT40S-HF10-R3000, mating with FI-JT40C-R3000
    section: "6.3"
    pins:
      - { pin: 1, signal: GND, role: ground }
      - { pin: 2, signal: Vcc, role: power, rail: vdd, description: 3.3 V }
      - { pin: 3, signal: Vcc, role: power, rail: vdd, description: 3.3 V }
      - { pin: 4, signal: VEDID, role: edid, description: 3.3 V for the EDID memory }
      - { pin: 5, signal: Vcc, role: power, rail: vdd, description: 3.3 V }
      - { pin: 6, signal: ClkEDID, role: edid, description: EDID clock }
      - { pin: 7, signal: DATAEDID, role: edid, description: EDID data }
      - { pin: 8, signal: Odd_Rin0-, role: link, description: "Odd pixels, data 0" }
      - { pin: 9, signal: Odd_Rin0+, role: link, description: "Odd pixels, data 0" }
      - { pin: 10, signal: GND, role: ground }
      - { pin: 11, signal: Odd_Rin1-, role: link, description: "Odd pixels, data 1" }
      - { pin: 12, signal: Odd_Rin1+, role: link, description: "Odd pixels, data 1" }
      - { pin: 13, signal: GND, role: ground }
      - { pin: 14, signal: Odd_Rin2-, role: link, description: "Odd pixels, data 2" }
      - { pin: 15, signal: Odd_Rin2+, role: link, description: "Odd pixels, data 2" }
      - { pin: 16, signal: GND, role: ground }
      - { pin: 17, signal: Odd_Clkin-, role: link, description: "Odd pixels, clock" }
      - { pin: 18, signal: Odd_Clkin+, role: link, description: "Odd pixels, clock" }
      - { pin: 19, signal: GND, role: ground }
      - { pin: 20, signal: Even_Rin0-, role: link, description: "Even pixels, data 0" }
      - { pin: 21, signal: Even_Rin0+, role: link, description: "Even pixels, data 0" }
      - { pin: 22, signal: GND, role: ground }
      - { pin: 23, signal: Even_Rin1-, role: link, description: "Even pixels, data 1" }
      - { pin: 24, signal: Even_Rin1+, role: link, description: "Even pixels, data 1" }
      - { pin: 25, signal: GND, role: ground }
      - { pin: 26, signal: Even_Rin2-, role: link, description: "Even pixels, data 2" }
      - { pin: 27, signal: Even_Rin2+, role: link, description: "Even pixels, data 2" }
      - { pin: 28, signal: GND, role: ground }
      - { pin: 29, signal: Even_Clkin-, role: link, description: "Even pixels, clock" }
      - { pin: 30, signal: Even_Clkin+, role: link, description: "Even pixels, clock" }
      - { pin: 31, signal: Vdc1, role: lamp, description: Cathode of LED string 1 }
      - { pin: 32, signal: Vdc2, role: lamp, description: Cathode of LED string 2 }
      - { pin: 33, signal: Vdc3, role: lamp, description: Cathode of LED string 3 }
      - { pin: 34, signal: Vdc4, role: lamp, description: Cathode of LED string 4 }
      - { pin: 35, signal: Vdc5, role: lamp, description: Cathode of LED string 5 }
      - { pin: 36, signal: Vdc6, role: lamp, description: Cathode of LED string 6 }
      - { pin: 37, signal: AGINE, role: control, description: Self test }
      - { pin: 38, signal: Vdc, role: lamp, description: Anode of all six LED strings }
      - { pin: 39, signal: Vdc, role: lamp, description: Anode of all six LED strings }
      - { pin: 40, signal: Vdc, role: lamp, description: Anode of all six LED strings }
  - name: Light bar
    section: "5.2"
    pins:
      - { pin: 1, signal: Vdc1, role: lamp, description: Cathode of LED string 1 }
      - { pin: 2, signal: Vdc2, role: lamp, description: Cathode of LED string 2 }
      - { pin: 3, signal: Vdc3, role: lamp, description: Cathode of LED string 3 }
      - { pin: 4, signal: Vdc4, role: lamp, description: Cathode of LED string 4 }
      - { pin: 5, signal: Vdc5, role: lamp, description: Cathode of LED string 5 }
      - { pin: 6, signal: Vdc6, role: lamp, description: Cathode of LED string 6 }
      - { pin: 7, signal: NC, role: none }
      - { pin: 8, signal: Vdc(1&2), role: lamp, description: Anode of strings 1 and 2 }
      - { pin: 9, signal: Vdc(3&4), role: lamp, description: Anode of strings 3 and 4 }
      - { pin: 10, signal: Vdc(5&6), role: lamp, description: Anode of strings 5 and 6 }

reliability:
  - id: vibration
    title: Vibration
    conditions: Unpowered, 3.0 G sine, 5 to 150 Hz at 0.37 octaves a minute, 30 min on each of three axes
    section: "8.1"
  - id: shock
    title: Mechanical shock
    conditions: Unpowered, 220 G half sine for 2 ms, once on each side of three axes
    section: "8.2"
  - id: humidity-bias
    title: Temperature and humidity, operating
    conditions: 50 °C, 95 %RH, 300 h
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
    conditions: 65 °C, 35 %RH, 300 h
    section: "9"
  - id: cold-storage
    title: Low temperature, storage
    conditions: -25 °C, 50 %RH, 300 h
    section: "9"
  - id: thermal-shock
    title: Thermal shock
    conditions: 100 cycles between -25 °C and 65 °C, 30 min at each
    section: "9"
  - id: esd
    title: Electrostatic discharge
    conditions: "±8 kV contact and ±15 kV air, to EN 61000-4-2 class B: the panel must recover by itself, undamaged"
    section: "9"

notes:
  - text: While VDD is off, every input must be low or high-impedance.
    section: 5.1.2
  - text: The module has no LED driver. Feed the six strings from a current-limited source.
    section: "1"
  - text: Pin 1 is on the right.
    section: "6.3"
  - text: The panel follows DE alone, so the table gives no porches. Those of the mode to drive come from the EDID.
    section: 6.4.1
  - text: The datasheet sets no limits for pixel defects; it points to AUO's incoming inspection standard.
    section: "4.3"

edid: |
  00ffffffffffff000610669c01010101
  28100103802115780a50c59858528e27
  25505400000001010101010101010101
  0101010101019e25a04051840c304020
  33004ccf100000180000000100061030
  00000000000000000a20000000fe0042
  313534505730342056300a20000000fe
  00436f6c6f72204c43440a2020200087
