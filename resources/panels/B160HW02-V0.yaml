formatVersion: 2
model: B160HW02 V0
maker: AUO
revision: "1.1"
width: 1920
height: 1080
depthBits: 6
activeAreaMm: { width: 354.24, height: 199.26 }
normallyWhite: true

link:
  type: edp
  channels: 4
  perChannel: []
backlight: led-driver
warmUpMinutes: 30
conditions: 25 °C, in a dark room without draughts, after 30 minutes with the backlight on

modes:
  3d:
    title: Animation/3D
    timing: 3d-120
    instruction: Drive the panel with a 3D timing and its L/R signal, so that the backlight runs at 27 mA and 45 % duty.

layouts:
  "5":
    points:
      - [ 0.25, 0.25 ]
      - [ 0.75, 0.25 ]
      - [ 0.5, 0.5 ]
      - [ 0.25, 0.75 ]
      - [ 0.75, 0.75 ]
    assumption: The datasheet's figure was not available. These are the positions that other AUO datasheets draw.
  "9":
    columns: 3
    rows: 3
    assumption: The datasheet's figure was not available. The points are taken at 1/6, 1/2 and 5/6 of each side, in reading order.

timings:
  - id: still-60
    title: Still 60 Hz
    timing:
      width: 1920
      height: 1080
      pixelClockKHz: 144000
      hFront: 40
      hSync: 80
      hBack: 60
      vFront: 3
      vSync: 6
      vBack: 55
      hSyncPositive: false
      vSyncPositive: false
    edidTiming: 5
  - id: still-75
    title: Still 75 Hz
    timing:
      width: 1920
      height: 1080
      pixelClockKHz: 288000
      hFront: 976
      hSync: 80
      hBack: 160
      vFront: 42
      vSync: 6
      vBack: 96
      hSyncPositive: false
      vSyncPositive: false
    edidTiming: 1
  - id: animation-96
    title: Animation 96 Hz
    timing:
      width: 1920
      height: 1080
      pixelClockKHz: 288000
      hFront: 330
      hSync: 40
      hBack: 20
      vFront: 48
      vSync: 12
      vBack: 160
      hSyncPositive: false
      vSyncPositive: false
  - id: animation-100
    title: Animation 100 Hz
    timing:
      width: 1920
      height: 1080
      pixelClockKHz: 288000
      hFront: 520
      hSync: 40
      hBack: 20
      vFront: 20
      vSync: 12
      vBack: 40
      hSyncPositive: false
      vSyncPositive: false
  - id: animation-110
    title: Animation 110 Hz
    timing:
      width: 1920
      height: 1080
      pixelClockKHz: 288000
      hFront: 290
      hSync: 40
      hBack: 20
      vFront: 26
      vSync: 12
      vBack: 34
      hSyncPositive: false
      vSyncPositive: false
  - id: animation-120
    title: Animation 120 Hz
    timing:
      width: 1920
      height: 1080
      pixelClockKHz: 288000
      hFront: 120
      hSync: 40
      hBack: 20
      vFront: 24
      vSync: 12
      vBack: 28
      hSyncPositive: false
      vSyncPositive: false
  - id: 3d-96
    title: 3D 96 Hz
    timing:
      width: 1920
      height: 1080
      pixelClockKHz: 288000
      hFront: 330
      hSync: 40
      hBack: 20
      vFront: 46
      vSync: 24
      vBack: 150
      hSyncPositive: false
      vSyncPositive: false
    edidTiming: 4
  - id: 3d-100
    title: 3D 100 Hz
    timing:
      width: 1920
      height: 1080
      pixelClockKHz: 288000
      hFront: 520
      hSync: 40
      hBack: 20
      vFront: 32
      vSync: 24
      vBack: 16
      hSyncPositive: false
      vSyncPositive: false
    edidTiming: 3
  - id: 3d-110
    title: 3D 110 Hz
    timing:
      width: 1920
      height: 1080
      pixelClockKHz: 288000
      hFront: 290
      hSync: 40
      hBack: 20
      vFront: 38
      vSync: 24
      vBack: 10
      hSyncPositive: false
      vSyncPositive: false
  - id: 3d-120
    title: 3D 120 Hz
    timing:
      width: 1920
      height: 1080
      pixelClockKHz: 288000
      hFront: 120
      hSync: 40
      hBack: 20
      vFront: 36
      vSync: 24
      vBack: 4
      hSyncPositive: false
      vSyncPositive: false
    edidTiming: 2

rails:
  - { id: vdd, title: "Logic supply, 3.3 V", role: logic }
  - { id: vdd5, title: "Logic supply, 5 V", role: logic }
  - { id: vled, title: Backlight supply, role: backlight }

limits:
  luminance.white:
    title: White luminance
    min: 242
    typ: 345
    unit: cd/m²
    method: { kind: luminance, at: { layout: "5" } }
    conditions: Level 63, LED current 20 mA, white balance off
    section: "2.2"
  luminance.white@3d:
    title: White luminance, animation/3D
    min: 157
    typ: 224
    unit: cd/m²
    method: { kind: luminance }
    conditions: Level 63, LED current 27 mA at 45 % duty, white balance off
    section: "2.2"
  uniformity.9:
    title: Uniformity, 9 points
    min: 55
    typ: 65
    unit: "%"
    method: { kind: uniformity, layout: "9", formula: min/max }
    conditions: Level 63, white balance off, a new panel
    section: "2.2"
    assumption: The formula is a figure that was not available. A minimum in percent suggests 100 × Lmin / Lmax.
  uniformity.9@3d:
    title: Uniformity, 9 points, animation/3D
    min: 40
    typ: 50
    unit: "%"
    method: { kind: uniformity, layout: "9", formula: min/max }
    conditions: Level 63, white balance off, a new panel
    section: "2.2"
    assumption: The formula is a figure that was not available. A minimum in percent suggests 100 × Lmin / Lmax.
  contrast:
    title: Contrast ratio
    min: 300
    typ: 500
    unit: ""
    method: { kind: contrast }
    conditions: Full white and full black fields
    section: "2.2"
  response.rise:
    title: Response, rise
    unit: ms
    method: { kind: response, edge: black-to-white }
    conditions: Full field, at the centre
    section: "2.2"
  response.fall:
    title: Response, fall
    unit: ms
    method: { kind: response, edge: white-to-black }
    conditions: Full field, at the centre
    section: "2.2"
  response.total:
    title: Response, rise + fall
    max: 4
    unit: ms
    method: { kind: response, edge: sum }
    conditions: Full field, at the centre
    section: "2.2"
  color.red.x:
    title: Red x
    min: 0.5981
    typ: 0.6481
    max: 0.6977
    unit: ""
    method: { kind: chromaticity, pattern: red, axis: x }
    conditions: Full field
    section: "2.2"
  color.red.y:
    title: Red y
    min: 0.2867
    typ: 0.3366
    max: 0.3847
    unit: ""
    method: { kind: chromaticity, pattern: red, axis: y }
    conditions: Full field
    section: "2.2"
  color.green.x:
    title: Green x
    min: 0.2464
    typ: 0.2964
    max: 0.346
    unit: ""
    method: { kind: chromaticity, pattern: green, axis: x }
    conditions: Full field
    section: "2.2"
  color.green.y:
    title: Green y
    min: 0.5922
    typ: 0.6421
    max: 0.6902
    unit: ""
    method: { kind: chromaticity, pattern: green, axis: y }
    conditions: Full field
    section: "2.2"
  color.blue.x:
    title: Blue x
    min: 0.0927
    typ: 0.1427
    max: 0.1923
    unit: ""
    method: { kind: chromaticity, pattern: blue, axis: x }
    conditions: Full field
    section: "2.2"
  color.blue.y:
    title: Blue y
    min: 0
    typ: 0.0383
    max: 0.0864
    unit: ""
    method: { kind: chromaticity, pattern: blue, axis: y }
    conditions: Full field
    section: "2.2"
  color.white.x:
    title: White x
    typ: 0.3175
    max: 0.3671
    unit: ""
    method: { kind: chromaticity, pattern: white, axis: x }
    conditions: Full field
    section: "2.2"
    assumption: The minimum is unreadable in the copy of the datasheet that was available, so it is judged by a limit of its own.
  color.white.x.assumed:
    title: White x, with an assumed minimum
    min: 0.2675
    typ: 0.3175
    max: 0.3671
    unit: ""
    method: { kind: chromaticity, pattern: white, axis: x }
    conditions: Full field
    section: "2.2"
    assumption: The minimum of white x is taken as 0.050 under the typical, as it is for red, green and blue x.
  color.white.y:
    title: White y
    min: 0.268
    typ: 0.3179
    max: 0.366
    unit: ""
    method: { kind: chromaticity, pattern: white, axis: y }
    conditions: Full field
    section: "2.2"
  gamut.ntsc:
    title: NTSC ratio
    typ: 100
    unit: "%"
    method: { kind: gamut, space: uv }
    conditions: Full red, green and blue fields
    section: "2.2"
  viewing.right:
    title: Viewing angle, right
    min: 80
    unit: degrees
    method: { kind: viewing, direction: right, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.left:
    title: Viewing angle, left
    min: 80
    unit: degrees
    method: { kind: viewing, direction: left, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.up:
    title: Viewing angle, up
    min: 80
    unit: degrees
    method: { kind: viewing, direction: up, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  viewing.down:
    title: Viewing angle, down
    min: 80
    unit: degrees
    method: { kind: viewing, direction: down, contrast: 10 }
    conditions: Centre of the screen
    section: "2.2"
  half-luminance.horizontal:
    title: Half-luminance angle, horizontal
    min: 47
    typ: 52
    unit: degrees
    method: { kind: half-luminance, axis: horizontal, span: side }
    conditions: Still picture, out to half the luminance on the normal
    section: "2.2"
    assumption: The angle is taken from the normal to the narrower side. The datasheet does not say, and this is the
      stricter reading.
  half-luminance.vertical:
    title: Half-luminance angle, vertical
    min: 29.5
    typ: 34.5
    unit: degrees
    method: { kind: half-luminance, axis: vertical, span: side }
    conditions: Still picture, out to half the luminance on the normal
    section: "2.2"
    assumption: The angle is taken from the normal to the narrower side. The datasheet does not say, and this is the
      stricter reading.
  sticking:
    title: Image sticking
    max: 0
    unit: ""
    method:
      kind: sticking
      agingHours: 24
      agingPattern: mosaic
      inspections:
        - afterMinutes: 0
          pattern: gray:31
          question: Does the whole checker pattern show as a ghost? Traces along the cell borders alone are allowed.
        - afterMinutes: 30
          pattern: gray:31
          question: Through a 13 % ND filter, is any ghost still visible? Traces along the cell borders alone are allowed.
    conditions: Aged for 24 h at 40 °C and 45 %RH
    section: "2.2"
    assumption: The ageing pattern is a figure that was not available. It is taken as 8 by 6 black and white cells.
  sticking@3d:
    title: Image sticking, animation/3D
    max: 0
    unit: ""
    method:
      kind: sticking
      agingHours: 48
      agingPattern: mosaic
      inspections:
        - afterMinutes: 0
          pattern: gray:31
          question: Does the whole checker pattern show as a ghost? Traces along the cell borders alone are allowed.
        - afterMinutes: 30
          pattern: gray:31
          question: Through a 13 % ND filter, is any ghost still visible? Traces along the cell borders alone are allowed.
    conditions: Aged for 48 h at 40 °C
    section: "2.2"
    assumption: The ageing pattern is a figure that was not available. It is taken as 8 by 6 black and white cells. The
      datasheet shows one eye a white field; here both eyes get the cells.
  supply.vdd.voltage:
    title: VDD voltage
    min: 3
    typ: 3.3
    max: 3.6
    unit: V
    method: { kind: supply, rail: vdd, quantity: voltage }
    conditions: At the connector
    section: 5.1.1
  supply.vdd.current.bars:
    title: VDD current on bars
    typ: 460
    max: 550
    unit: mA
    method: { kind: supply, rail: vdd, quantity: current, pattern: bars }
    conditions: 3.3 V, typical timing, 25 ± 5 °C, 65 ± 20 %RH
    section: 5.1.1
    assumption: The datasheet has the same eight bars in another order, which is taken to draw the same current.
  supply.vdd.current.checker:
    title: VDD current on checker
    typ: 470
    max: 560
    unit: mA
    method: { kind: supply, rail: vdd, quantity: current, pattern: checker:1 }
    conditions: 3.3 V, typical timing, 25 ± 5 °C, 65 ± 20 %RH
    section: 5.1.1
    assumption: The checker is a figure that was not available. Its cells are taken as one pixel, the heaviest load.
  supply.vdd.current.bars@3d:
    title: VDD current on bars, animation/3D
    typ: 630
    max: 760
    unit: mA
    method: { kind: supply, rail: vdd, quantity: current, pattern: bars }
    conditions: 3.3 V, typical timing, 25 ± 5 °C, 65 ± 20 %RH
    section: 5.1.1
    assumption: The datasheet has the same eight bars in another order, which is taken to draw the same current.
  supply.vdd.current.checker@3d:
    title: VDD current on checker, animation/3D
    typ: 660
    max: 790
    unit: mA
    method: { kind: supply, rail: vdd, quantity: current, pattern: checker:1 }
    conditions: 3.3 V, typical timing, 25 ± 5 °C, 65 ± 20 %RH
    section: 5.1.1
    assumption: The checker is a figure that was not available. Its cells are taken as one pixel, the heaviest load.
  supply.vdd5.voltage:
    title: VDD5 voltage
    min: 4.5
    typ: 5
    max: 5.5
    unit: V
    method: { kind: supply, rail: vdd5, quantity: voltage }
    conditions: At the connector
    section: 5.1.1
  supply.vdd5.current.bars:
    title: VDD5 current on bars
    typ: 650
    max: 770
    unit: mA
    method: { kind: supply, rail: vdd5, quantity: current, pattern: bars }
    conditions: 5 V, typical timing, 25 ± 5 °C, 65 ± 20 %RH
    section: 5.1.1
    assumption: The datasheet has the same eight bars in another order, which is taken to draw the same current.
  supply.vdd5.current.checker:
    title: VDD5 current on checker
    typ: 900
    max: 1080
    unit: mA
    method: { kind: supply, rail: vdd5, quantity: current, pattern: checker:1 }
    conditions: 5 V, typical timing, 25 ± 5 °C, 65 ± 20 %RH
    section: 5.1.1
    assumption: The checker is a figure that was not available. Its cells are taken as one pixel, the heaviest load.
  supply.vdd5.current.bars@3d:
    title: VDD5 current on bars, animation/3D
    typ: 520
    max: 620
    unit: mA
    method: { kind: supply, rail: vdd5, quantity: current, pattern: bars }
    conditions: 5 V, typical timing, 25 ± 5 °C, 65 ± 20 %RH
    section: 5.1.1
    assumption: The datasheet has the same eight bars in another order, which is taken to draw the same current.
  supply.vdd5.current.checker@3d:
    title: VDD5 current on checker, animation/3D
    typ: 880
    max: 1060
    unit: mA
    method: { kind: supply, rail: vdd5, quantity: current, pattern: checker:1 }
    conditions: 5 V, typical timing, 25 ± 5 °C, 65 ± 20 %RH
    section: 5.1.1
    assumption: The checker is a figure that was not available. Its cells are taken as one pixel, the heaviest load.
  supply.vled.voltage:
    title: VLED voltage
    min: 8
    typ: 12
    max: 21
    unit: V
    method: { kind: supply, rail: vled, quantity: voltage }
    conditions: At the connector. 12 V is the voltage at which 5.2.1 states typical power
    section: 5.2.2
  supply.vled.power:
    title: VLED power
    typ: 10.5
    max: 14.4
    unit: W
    method: { kind: supply, rail: vled, quantity: power }
    conditions: LED current 20 mA; typical at 12 V and 25 °C
    section: 5.2.1
    assumption: The maximum is stated at 8 V and 0 °C, and is applied at the bench's voltage and temperature.
  supply.vled.power@3d:
    title: VLED power, animation/3D
    typ: 6.9
    max: 8.9
    unit: W
    method: { kind: supply, rail: vled, quantity: power }
    conditions: Mean over time, LED current 27 mA at 45 % duty; typical at 12 V and 25 °C
    section: 5.2.1
    assumption: The maximum is stated at 8 V and 0 °C, and is applied at the bench's voltage and temperature.
  backlight.power.peak@3d:
    title: Backlight peak power, animation/3D
    typ: 15.4
    max: 19.8
    unit: W
    method:
      kind: typed
      instruction: In animation/3D mode, read the VLED current with a current probe while the LEDs are lit, and multiply by VLED.
    conditions: LED current 27 mA; typical at 12 V and 25 °C
    section: 5.2.1
    assumption: The maximum is stated at 8 V and 0 °C, and is applied at the bench's voltage and temperature.
  backlight.pwm.frequency:
    title: PWM frequency
    min: 20000
    typ: 22000
    max: 24000
    unit: Hz
    method: { kind: pwm, quantity: frequency }
    section: 5.2.2
    elsewhere:
      - { min: 10000, max: 30000, section: "5.2.2, remark" }
  backlight.pwm.duty:
    title: PWM duty
    min: 12
    max: 100
    unit: "%"
    method: { kind: pwm, quantity: duty }
    section: 5.2.2
  backlight.enable.high:
    title: Backlight enable, high level
    min: 2.1
    typ: 3.3
    max: 3.6
    unit: V
    method:
      kind: typed
      instruction: Measure B/L EN (LED connector, pin 13) against ground while it is high.
    section: 5.2.2
  backlight.enable.low:
    title: Backlight enable, low level
    min: 0
    max: 0.5
    unit: V
    method:
      kind: typed
      instruction: Measure B/L EN (LED connector, pin 13) against ground while it is low.
    section: 5.2.2
  backlight.pwm.high:
    title: PWM input, high level
    min: 2.1
    typ: 3.3
    max: 3.6
    unit: V
    method:
      kind: typed
      instruction: Measure PWM (LED connector, pin 12) against ground while it is high.
    section: 5.2.2
  backlight.pwm.low:
    title: PWM input, low level
    min: 0
    max: 0.5
    unit: V
    method:
      kind: typed
      instruction: Measure PWM (LED connector, pin 12) against ground while it is low.
    section: 5.2.2
  signal.left-right.high:
    title: L/R input, high level
    min: 2.1
    typ: 3.3
    max: 3.6
    unit: V
    method:
      kind: typed
      instruction: Measure L/R (signal connector, pin 19) against ground while it is high.
    section: 5.2.2
  signal.emitter.high:
    title: Emitter output, high level
    min: 2.1
    typ: 3.3
    max: 3.6
    unit: V
    method:
      kind: typed
      instruction: Measure EMITTER (signal connector, pin 18) against ground while it is high.
    section: 5.2.2
  signal.edp.common-mode:
    title: Main link common mode
    typ: 0
    unit: V
    method:
      kind: typed
      instruction: With video running, measure the mean voltage of the two wires of a lane against ground.
    conditions: The datasheet leaves both limits to be decided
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
    min: 1.9
    max: 2.7
    unit: V
    method:
      kind: typed
      instruction: With the panel powered, measure the HPD pin against ground.
    section: 5.1.2
  timing.refresh:
    title: Frame rate
    typ: 59.9
    unit: Hz
    method: { kind: timing, timing: still-60, quantity: refresh }
    section: 6.3.1
  timing.clock:
    title: Pixel clock
    min: 138
    typ: 144
    max: 200
    unit: MHz
    method: { kind: timing, timing: still-60, quantity: clock }
    section: 6.3.1
  timing.h.total:
    title: Line total
    min: 2038
    typ: 2100
    max: 2138
    unit: clocks
    method: { kind: timing, timing: still-60, quantity: h.total }
    section: 6.3.1
  timing.h.blank:
    title: Horizontal blanking
    min: 118
    typ: 180
    max: 218
    unit: clocks
    method: { kind: timing, timing: still-60, quantity: h.blank }
    section: 6.3.1
  timing.h.front:
    title: Horizontal front porch
    min: 8
    typ: 40
    max: 48
    unit: clocks
    method: { kind: timing, timing: still-60, quantity: h.front }
    section: 6.3.1
  timing.h.sync:
    title: Horizontal sync
    min: 70
    typ: 80
    max: 90
    unit: clocks
    method: { kind: timing, timing: still-60, quantity: h.sync }
    section: 6.3.1
  timing.h.back:
    title: Horizontal back porch
    min: 40
    typ: 60
    max: 80
    unit: clocks
    method: { kind: timing, timing: still-60, quantity: h.back }
    section: 6.3.1
  timing.v.total:
    title: Frame total
    min: 1130
    typ: 1144
    max: 1560
    unit: lines
    method: { kind: timing, timing: still-60, quantity: v.total }
    section: 6.3.1
  timing.v.blank:
    title: Vertical blanking
    min: 50
    typ: 64
    max: 480
    unit: lines
    method: { kind: timing, timing: still-60, quantity: v.blank }
    section: 6.3.1
  timing.v.front:
    title: Vertical front porch
    min: 3
    typ: 3
    max: 408
    unit: lines
    method: { kind: timing, timing: still-60, quantity: v.front }
    section: 6.3.1
  timing.v.sync:
    title: Vertical sync
    min: 2
    typ: 6
    max: 7
    unit: lines
    method: { kind: timing, timing: still-60, quantity: v.sync }
    section: 6.3.1
  timing.v.back:
    title: Vertical back porch
    min: 45
    typ: 55
    max: 65
    unit: lines
    method: { kind: timing, timing: still-60, quantity: v.back }
    section: 6.3.1
  timing.refresh@still-75:
    title: Frame rate, still 75 Hz
    typ: 75
    unit: Hz
    method: { kind: timing, timing: still-75, quantity: refresh }
    section: 6.3.1
  timing.clock@still-75:
    title: Pixel clock, still 75 Hz
    min: 280
    typ: 288
    max: 296
    unit: MHz
    method: { kind: timing, timing: still-75, quantity: clock }
    section: 6.3.1
  timing.h.total@still-75:
    title: Line total, still 75 Hz
    min: 3100
    typ: 3136
    max: 3170
    unit: clocks
    method: { kind: timing, timing: still-75, quantity: h.total }
    section: 6.3.1
  timing.h.blank@still-75:
    title: Horizontal blanking, still 75 Hz
    min: 1180
    typ: 1216
    max: 1250
    unit: clocks
    method: { kind: timing, timing: still-75, quantity: h.blank }
    section: 6.3.1
  timing.h.front@still-75:
    title: Horizontal front porch, still 75 Hz
    min: 970
    typ: 976
    max: 980
    unit: clocks
    method: { kind: timing, timing: still-75, quantity: h.front }
    section: 6.3.1
  timing.h.sync@still-75:
    title: Horizontal sync, still 75 Hz
    min: 70
    typ: 80
    max: 90
    unit: clocks
    method: { kind: timing, timing: still-75, quantity: h.sync }
    section: 6.3.1
  timing.h.back@still-75:
    title: Horizontal back porch, still 75 Hz
    min: 140
    typ: 160
    max: 180
    unit: clocks
    method: { kind: timing, timing: still-75, quantity: h.back }
    section: 6.3.1
  timing.v.total@still-75:
    title: Frame total, still 75 Hz
    min: 1204
    typ: 1224
    max: 1245
    unit: lines
    method: { kind: timing, timing: still-75, quantity: v.total }
    section: 6.3.1
  timing.v.blank@still-75:
    title: Vertical blanking, still 75 Hz
    min: 124
    typ: 144
    max: 165
    unit: lines
    method: { kind: timing, timing: still-75, quantity: v.blank }
    section: 6.3.1
  timing.v.front@still-75:
    title: Vertical front porch, still 75 Hz
    min: 38
    typ: 42
    max: 46
    unit: lines
    method: { kind: timing, timing: still-75, quantity: v.front }
    section: 6.3.1
  timing.v.sync@still-75:
    title: Vertical sync, still 75 Hz
    min: 2
    typ: 6
    max: 7
    unit: lines
    method: { kind: timing, timing: still-75, quantity: v.sync }
    section: 6.3.1
  timing.v.back@still-75:
    title: Vertical back porch, still 75 Hz
    min: 84
    typ: 96
    max: 112
    unit: lines
    method: { kind: timing, timing: still-75, quantity: v.back }
    section: 6.3.1
  timing.refresh@animation-96:
    title: Frame rate, animation 96 Hz
    typ: 95.9
    unit: Hz
    method: { kind: timing, timing: animation-96, quantity: refresh }
    section: 6.3.1
  timing.clock@animation-96:
    title: Pixel clock, animation 96 Hz
    min: 247.43
    typ: 288
    max: 296.5
    unit: MHz
    method: { kind: timing, timing: animation-96, quantity: clock }
    section: 6.3.1
  timing.h.total@animation-96:
    title: Line total, animation 96 Hz
    min: 2000
    typ: 2310
    max: 2360
    unit: clocks
    method: { kind: timing, timing: animation-96, quantity: h.total }
    section: 6.3.1
  timing.h.blank@animation-96:
    title: Horizontal blanking, animation 96 Hz
    min: 80
    typ: 390
    max: 440
    unit: clocks
    method: { kind: timing, timing: animation-96, quantity: h.blank }
    section: 6.3.1
  timing.h.front@animation-96:
    title: Horizontal front porch, animation 96 Hz
    min: 50
    typ: 330
    max: 350
    unit: clocks
    method: { kind: timing, timing: animation-96, quantity: h.front }
    section: 6.3.1
  timing.h.sync@animation-96:
    title: Horizontal sync, animation 96 Hz
    min: 20
    typ: 40
    max: 60
    unit: clocks
    method: { kind: timing, timing: animation-96, quantity: h.sync }
    section: 6.3.1
  timing.h.back@animation-96:
    title: Horizontal back porch, animation 96 Hz
    min: 10
    typ: 20
    max: 30
    unit: clocks
    method: { kind: timing, timing: animation-96, quantity: h.back }
    section: 6.3.1
  timing.v.total@animation-96:
    title: Frame total, animation 96 Hz
    min: 1290
    typ: 1300
    max: 1310
    unit: lines
    method: { kind: timing, timing: animation-96, quantity: v.total }
    section: 6.3.1
  timing.v.blank@animation-96:
    title: Vertical blanking, animation 96 Hz
    min: 210
    typ: 220
    max: 230
    unit: lines
    method: { kind: timing, timing: animation-96, quantity: v.blank }
    section: 6.3.1
  timing.v.front@animation-96:
    title: Vertical front porch, animation 96 Hz
    min: 42
    typ: 48
    max: 54
    unit: lines
    method: { kind: timing, timing: animation-96, quantity: v.front }
    section: 6.3.1
  timing.v.sync@animation-96:
    title: Vertical sync, animation 96 Hz
    min: 10
    typ: 12
    max: 14
    unit: lines
    method: { kind: timing, timing: animation-96, quantity: v.sync }
    section: 6.3.1
  timing.v.back@animation-96:
    title: Vertical back porch, animation 96 Hz
    min: 158
    typ: 160
    max: 162
    unit: lines
    method: { kind: timing, timing: animation-96, quantity: v.back }
    section: 6.3.1
  timing.refresh@animation-100:
    title: Frame rate, animation 100 Hz
    typ: 100
    unit: Hz
    method: { kind: timing, timing: animation-100, quantity: refresh }
    section: 6.3.1
  timing.clock@animation-100:
    title: Pixel clock, animation 100 Hz
    min: 228.4
    typ: 288
    max: 296.31
    unit: MHz
    method: { kind: timing, timing: animation-100, quantity: clock }
    section: 6.3.1
  timing.h.total@animation-100:
    title: Line total, animation 100 Hz
    min: 2000
    typ: 2500
    max: 2550
    unit: clocks
    method: { kind: timing, timing: animation-100, quantity: h.total }
    section: 6.3.1
  timing.h.blank@animation-100:
    title: Horizontal blanking, animation 100 Hz
    min: 80
    typ: 580
    max: 630
    unit: clocks
    method: { kind: timing, timing: animation-100, quantity: h.blank }
    section: 6.3.1
  timing.h.front@animation-100:
    title: Horizontal front porch, animation 100 Hz
    min: 50
    typ: 520
    max: 540
    unit: clocks
    method: { kind: timing, timing: animation-100, quantity: h.front }
    section: 6.3.1
  timing.h.sync@animation-100:
    title: Horizontal sync, animation 100 Hz
    min: 20
    typ: 40
    max: 60
    unit: clocks
    method: { kind: timing, timing: animation-100, quantity: h.sync }
    section: 6.3.1
  timing.h.back@animation-100:
    title: Horizontal back porch, animation 100 Hz
    min: 10
    typ: 20
    max: 30
    unit: clocks
    method: { kind: timing, timing: animation-100, quantity: h.back }
    section: 6.3.1
  timing.v.total@animation-100:
    title: Frame total, animation 100 Hz
    min: 1142
    typ: 1152
    max: 1162
    unit: lines
    method: { kind: timing, timing: animation-100, quantity: v.total }
    section: 6.3.1
  timing.v.blank@animation-100:
    title: Vertical blanking, animation 100 Hz
    min: 62
    typ: 72
    max: 82
    unit: lines
    method: { kind: timing, timing: animation-100, quantity: v.blank }
    section: 6.3.1
  timing.v.front@animation-100:
    title: Vertical front porch, animation 100 Hz
    min: 14
    typ: 20
    max: 26
    unit: lines
    method: { kind: timing, timing: animation-100, quantity: v.front }
    section: 6.3.1
  timing.v.sync@animation-100:
    title: Vertical sync, animation 100 Hz
    min: 10
    typ: 12
    max: 14
    unit: lines
    method: { kind: timing, timing: animation-100, quantity: v.sync }
    section: 6.3.1
  timing.v.back@animation-100:
    title: Vertical back porch, animation 100 Hz
    min: 38
    typ: 40
    max: 42
    unit: lines
    method: { kind: timing, timing: animation-100, quantity: v.back }
    section: 6.3.1
  timing.refresh@animation-110:
    title: Frame rate, animation 110 Hz
    typ: 110.1
    unit: Hz
    method: { kind: timing, timing: animation-110, quantity: refresh }
    section: 6.3.1
  timing.clock@animation-110:
    title: Pixel clock, animation 110 Hz
    min: 251.54
    typ: 288
    max: 296.9
    unit: MHz
    method: { kind: timing, timing: animation-110, quantity: clock }
    section: 6.3.1
  timing.h.total@animation-110:
    title: Line total, animation 110 Hz
    min: 2000
    typ: 2270
    max: 2320
    unit: clocks
    method: { kind: timing, timing: animation-110, quantity: h.total }
    section: 6.3.1
  timing.h.blank@animation-110:
    title: Horizontal blanking, animation 110 Hz
    min: 80
    typ: 350
    max: 400
    unit: clocks
    method: { kind: timing, timing: animation-110, quantity: h.blank }
    section: 6.3.1
  timing.h.front@animation-110:
    title: Horizontal front porch, animation 110 Hz
    min: 50
    typ: 290
    max: 310
    unit: clocks
    method: { kind: timing, timing: animation-110, quantity: h.front }
    section: 6.3.1
  timing.h.sync@animation-110:
    title: Horizontal sync, animation 110 Hz
    min: 20
    typ: 40
    max: 60
    unit: clocks
    method: { kind: timing, timing: animation-110, quantity: h.sync }
    section: 6.3.1
  timing.h.back@animation-110:
    title: Horizontal back porch, animation 110 Hz
    min: 10
    typ: 20
    max: 30
    unit: clocks
    method: { kind: timing, timing: animation-110, quantity: h.back }
    section: 6.3.1
  timing.v.total@animation-110:
    title: Frame total, animation 110 Hz
    min: 1142
    typ: 1152
    max: 1162
    unit: lines
    method: { kind: timing, timing: animation-110, quantity: v.total }
    section: 6.3.1
  timing.v.blank@animation-110:
    title: Vertical blanking, animation 110 Hz
    min: 62
    typ: 72
    max: 82
    unit: lines
    method: { kind: timing, timing: animation-110, quantity: v.blank }
    section: 6.3.1
  timing.v.front@animation-110:
    title: Vertical front porch, animation 110 Hz
    min: 20
    typ: 26
    max: 32
    unit: lines
    method: { kind: timing, timing: animation-110, quantity: v.front }
    section: 6.3.1
  timing.v.sync@animation-110:
    title: Vertical sync, animation 110 Hz
    min: 10
    typ: 12
    max: 14
    unit: lines
    method: { kind: timing, timing: animation-110, quantity: v.sync }
    section: 6.3.1
  timing.v.back@animation-110:
    title: Vertical back porch, animation 110 Hz
    min: 32
    typ: 34
    max: 36
    unit: lines
    method: { kind: timing, timing: animation-110, quantity: v.back }
    section: 6.3.1
  timing.refresh@animation-120:
    title: Frame rate, animation 120 Hz
    typ: 119.9
    unit: Hz
    method: { kind: timing, timing: animation-120, quantity: refresh }
    section: 6.3.1
  timing.clock@animation-120:
    title: Pixel clock, animation 120 Hz
    min: 271.89
    typ: 288
    max: 296.05
    unit: MHz
    method: { kind: timing, timing: animation-120, quantity: clock }
    section: 6.3.1
  timing.h.total@animation-120:
    title: Line total, animation 120 Hz
    min: 2000
    typ: 2100
    max: 2140
    unit: clocks
    method: { kind: timing, timing: animation-120, quantity: h.total }
    section: 6.3.1
  timing.h.blank@animation-120:
    title: Horizontal blanking, animation 120 Hz
    min: 80
    typ: 180
    max: 220
    unit: clocks
    method: { kind: timing, timing: animation-120, quantity: h.blank }
    section: 6.3.1
  timing.h.front@animation-120:
    title: Horizontal front porch, animation 120 Hz
    min: 50
    typ: 120
    max: 130
    unit: clocks
    method: { kind: timing, timing: animation-120, quantity: h.front }
    section: 6.3.1
  timing.h.sync@animation-120:
    title: Horizontal sync, animation 120 Hz
    min: 20
    typ: 40
    max: 60
    unit: clocks
    method: { kind: timing, timing: animation-120, quantity: h.sync }
    section: 6.3.1
  timing.h.back@animation-120:
    title: Horizontal back porch, animation 120 Hz
    min: 10
    typ: 20
    max: 30
    unit: clocks
    method: { kind: timing, timing: animation-120, quantity: h.back }
    section: 6.3.1
  timing.v.total@animation-120:
    title: Frame total, animation 120 Hz
    min: 1134
    typ: 1144
    max: 1154
    unit: lines
    method: { kind: timing, timing: animation-120, quantity: v.total }
    section: 6.3.1
  timing.v.blank@animation-120:
    title: Vertical blanking, animation 120 Hz
    min: 54
    typ: 64
    max: 74
    unit: lines
    method: { kind: timing, timing: animation-120, quantity: v.blank }
    section: 6.3.1
  timing.v.front@animation-120:
    title: Vertical front porch, animation 120 Hz
    min: 18
    typ: 24
    max: 30
    unit: lines
    method: { kind: timing, timing: animation-120, quantity: v.front }
    section: 6.3.1
  timing.v.sync@animation-120:
    title: Vertical sync, animation 120 Hz
    min: 10
    typ: 12
    max: 14
    unit: lines
    method: { kind: timing, timing: animation-120, quantity: v.sync }
    section: 6.3.1
  timing.v.back@animation-120:
    title: Vertical back porch, animation 120 Hz
    min: 26
    typ: 28
    max: 30
    unit: lines
    method: { kind: timing, timing: animation-120, quantity: v.back }
    section: 6.3.1
  timing.refresh@3d-96:
    title: Frame rate, 3D 96 Hz
    typ: 95.9
    unit: Hz
    method: { kind: timing, timing: 3d-96, quantity: refresh }
    section: 6.3.1
  timing.clock@3d-96:
    title: Pixel clock, 3D 96 Hz
    min: 247.43
    typ: 288
    max: 296.5
    unit: MHz
    method: { kind: timing, timing: 3d-96, quantity: clock }
    section: 6.3.1
  timing.h.total@3d-96:
    title: Line total, 3D 96 Hz
    min: 2000
    typ: 2310
    max: 2360
    unit: clocks
    method: { kind: timing, timing: 3d-96, quantity: h.total }
    section: 6.3.1
  timing.h.blank@3d-96:
    title: Horizontal blanking, 3D 96 Hz
    min: 80
    typ: 390
    max: 440
    unit: clocks
    method: { kind: timing, timing: 3d-96, quantity: h.blank }
    section: 6.3.1
  timing.h.front@3d-96:
    title: Horizontal front porch, 3D 96 Hz
    min: 50
    typ: 330
    max: 350
    unit: clocks
    method: { kind: timing, timing: 3d-96, quantity: h.front }
    section: 6.3.1
  timing.h.sync@3d-96:
    title: Horizontal sync, 3D 96 Hz
    min: 20
    typ: 40
    max: 60
    unit: clocks
    method: { kind: timing, timing: 3d-96, quantity: h.sync }
    section: 6.3.1
  timing.h.back@3d-96:
    title: Horizontal back porch, 3D 96 Hz
    min: 10
    typ: 20
    max: 30
    unit: clocks
    method: { kind: timing, timing: 3d-96, quantity: h.back }
    section: 6.3.1
  timing.v.total@3d-96:
    title: Frame total, 3D 96 Hz
    min: 1290
    typ: 1300
    max: 1310
    unit: lines
    method: { kind: timing, timing: 3d-96, quantity: v.total }
    section: 6.3.1
  timing.v.blank@3d-96:
    title: Vertical blanking, 3D 96 Hz
    min: 210
    typ: 220
    max: 230
    unit: lines
    method: { kind: timing, timing: 3d-96, quantity: v.blank }
    section: 6.3.1
  timing.v.front@3d-96:
    title: Vertical front porch, 3D 96 Hz
    min: 40
    typ: 46
    max: 52
    unit: lines
    method: { kind: timing, timing: 3d-96, quantity: v.front }
    section: 6.3.1
  timing.v.sync@3d-96:
    title: Vertical sync, 3D 96 Hz
    min: 22
    typ: 24
    max: 26
    unit: lines
    method: { kind: timing, timing: 3d-96, quantity: v.sync }
    section: 6.3.1
  timing.v.back@3d-96:
    title: Vertical back porch, 3D 96 Hz
    min: 148
    typ: 150
    max: 152
    unit: lines
    method: { kind: timing, timing: 3d-96, quantity: v.back }
    section: 6.3.1
  timing.refresh@3d-100:
    title: Frame rate, 3D 100 Hz
    typ: 100
    unit: Hz
    method: { kind: timing, timing: 3d-100, quantity: refresh }
    section: 6.3.1
  timing.clock@3d-100:
    title: Pixel clock, 3D 100 Hz
    min: 228.4
    typ: 288
    max: 296.31
    unit: MHz
    method: { kind: timing, timing: 3d-100, quantity: clock }
    section: 6.3.1
  timing.h.total@3d-100:
    title: Line total, 3D 100 Hz
    min: 2000
    typ: 2500
    max: 2550
    unit: clocks
    method: { kind: timing, timing: 3d-100, quantity: h.total }
    section: 6.3.1
  timing.h.blank@3d-100:
    title: Horizontal blanking, 3D 100 Hz
    min: 80
    typ: 580
    max: 630
    unit: clocks
    method: { kind: timing, timing: 3d-100, quantity: h.blank }
    section: 6.3.1
  timing.h.front@3d-100:
    title: Horizontal front porch, 3D 100 Hz
    min: 50
    typ: 520
    max: 540
    unit: clocks
    method: { kind: timing, timing: 3d-100, quantity: h.front }
    section: 6.3.1
  timing.h.sync@3d-100:
    title: Horizontal sync, 3D 100 Hz
    min: 20
    typ: 40
    max: 60
    unit: clocks
    method: { kind: timing, timing: 3d-100, quantity: h.sync }
    section: 6.3.1
  timing.h.back@3d-100:
    title: Horizontal back porch, 3D 100 Hz
    min: 10
    typ: 20
    max: 30
    unit: clocks
    method: { kind: timing, timing: 3d-100, quantity: h.back }
    section: 6.3.1
  timing.v.total@3d-100:
    title: Frame total, 3D 100 Hz
    min: 1142
    typ: 1152
    max: 1162
    unit: lines
    method: { kind: timing, timing: 3d-100, quantity: v.total }
    section: 6.3.1
  timing.v.blank@3d-100:
    title: Vertical blanking, 3D 100 Hz
    min: 62
    typ: 72
    max: 82
    unit: lines
    method: { kind: timing, timing: 3d-100, quantity: v.blank }
    section: 6.3.1
  timing.v.front@3d-100:
    title: Vertical front porch, 3D 100 Hz
    min: 26
    typ: 32
    max: 38
    unit: lines
    method: { kind: timing, timing: 3d-100, quantity: v.front }
    section: 6.3.1
  timing.v.sync@3d-100:
    title: Vertical sync, 3D 100 Hz
    min: 22
    typ: 24
    max: 26
    unit: lines
    method: { kind: timing, timing: 3d-100, quantity: v.sync }
    section: 6.3.1
  timing.v.back@3d-100:
    title: Vertical back porch, 3D 100 Hz
    min: 14
    typ: 16
    max: 18
    unit: lines
    method: { kind: timing, timing: 3d-100, quantity: v.back }
    section: 6.3.1
  timing.refresh@3d-110:
    title: Frame rate, 3D 110 Hz
    typ: 110.1
    unit: Hz
    method: { kind: timing, timing: 3d-110, quantity: refresh }
    section: 6.3.1
  timing.clock@3d-110:
    title: Pixel clock, 3D 110 Hz
    min: 251.54
    typ: 288
    max: 296.9
    unit: MHz
    method: { kind: timing, timing: 3d-110, quantity: clock }
    section: 6.3.1
  timing.h.total@3d-110:
    title: Line total, 3D 110 Hz
    min: 2000
    typ: 2270
    max: 2320
    unit: clocks
    method: { kind: timing, timing: 3d-110, quantity: h.total }
    section: 6.3.1
  timing.h.blank@3d-110:
    title: Horizontal blanking, 3D 110 Hz
    min: 80
    typ: 350
    max: 400
    unit: clocks
    method: { kind: timing, timing: 3d-110, quantity: h.blank }
    section: 6.3.1
  timing.h.front@3d-110:
    title: Horizontal front porch, 3D 110 Hz
    min: 50
    typ: 290
    max: 310
    unit: clocks
    method: { kind: timing, timing: 3d-110, quantity: h.front }
    section: 6.3.1
  timing.h.sync@3d-110:
    title: Horizontal sync, 3D 110 Hz
    min: 20
    typ: 40
    max: 60
    unit: clocks
    method: { kind: timing, timing: 3d-110, quantity: h.sync }
    section: 6.3.1
  timing.h.back@3d-110:
    title: Horizontal back porch, 3D 110 Hz
    min: 10
    typ: 20
    max: 30
    unit: clocks
    method: { kind: timing, timing: 3d-110, quantity: h.back }
    section: 6.3.1
  timing.v.total@3d-110:
    title: Frame total, 3D 110 Hz
    min: 1142
    typ: 1152
    max: 1162
    unit: lines
    method: { kind: timing, timing: 3d-110, quantity: v.total }
    section: 6.3.1
  timing.v.blank@3d-110:
    title: Vertical blanking, 3D 110 Hz
    min: 62
    typ: 72
    max: 82
    unit: lines
    method: { kind: timing, timing: 3d-110, quantity: v.blank }
    section: 6.3.1
  timing.v.front@3d-110:
    title: Vertical front porch, 3D 110 Hz
    min: 32
    typ: 38
    max: 44
    unit: lines
    method: { kind: timing, timing: 3d-110, quantity: v.front }
    section: 6.3.1
  timing.v.sync@3d-110:
    title: Vertical sync, 3D 110 Hz
    min: 22
    typ: 24
    max: 26
    unit: lines
    method: { kind: timing, timing: 3d-110, quantity: v.sync }
    section: 6.3.1
  timing.v.back@3d-110:
    title: Vertical back porch, 3D 110 Hz
    min: 8
    typ: 10
    max: 12
    unit: lines
    method: { kind: timing, timing: 3d-110, quantity: v.back }
    section: 6.3.1
  timing.refresh@3d-120:
    title: Frame rate, 3D 120 Hz
    typ: 119.9
    unit: Hz
    method: { kind: timing, timing: 3d-120, quantity: refresh }
    section: 6.3.1
  timing.clock@3d-120:
    title: Pixel clock, 3D 120 Hz
    min: 271.89
    typ: 288
    max: 296.05
    unit: MHz
    method: { kind: timing, timing: 3d-120, quantity: clock }
    section: 6.3.1
  timing.h.total@3d-120:
    title: Line total, 3D 120 Hz
    min: 2000
    typ: 2100
    max: 2140
    unit: clocks
    method: { kind: timing, timing: 3d-120, quantity: h.total }
    section: 6.3.1
  timing.h.blank@3d-120:
    title: Horizontal blanking, 3D 120 Hz
    min: 80
    typ: 180
    max: 220
    unit: clocks
    method: { kind: timing, timing: 3d-120, quantity: h.blank }
    section: 6.3.1
  timing.h.front@3d-120:
    title: Horizontal front porch, 3D 120 Hz
    min: 50
    typ: 120
    max: 130
    unit: clocks
    method: { kind: timing, timing: 3d-120, quantity: h.front }
    section: 6.3.1
  timing.h.sync@3d-120:
    title: Horizontal sync, 3D 120 Hz
    min: 20
    typ: 40
    max: 60
    unit: clocks
    method: { kind: timing, timing: 3d-120, quantity: h.sync }
    section: 6.3.1
  timing.h.back@3d-120:
    title: Horizontal back porch, 3D 120 Hz
    min: 10
    typ: 20
    max: 30
    unit: clocks
    method: { kind: timing, timing: 3d-120, quantity: h.back }
    section: 6.3.1
  timing.v.total@3d-120:
    title: Frame total, 3D 120 Hz
    min: 1134
    typ: 1144
    max: 1154
    unit: lines
    method: { kind: timing, timing: 3d-120, quantity: v.total }
    section: 6.3.1
  timing.v.blank@3d-120:
    title: Vertical blanking, 3D 120 Hz
    min: 54
    typ: 64
    max: 74
    unit: lines
    method: { kind: timing, timing: 3d-120, quantity: v.blank }
    section: 6.3.1
  timing.v.front@3d-120:
    title: Vertical front porch, 3D 120 Hz
    min: 30
    typ: 36
    max: 42
    unit: lines
    method: { kind: timing, timing: 3d-120, quantity: v.front }
    section: 6.3.1
  timing.v.sync@3d-120:
    title: Vertical sync, 3D 120 Hz
    min: 22
    typ: 24
    max: 26
    unit: lines
    method: { kind: timing, timing: 3d-120, quantity: v.sync }
    section: 6.3.1
  timing.v.back@3d-120:
    title: Vertical back porch, 3D 120 Hz
    min: 2
    typ: 4
    max: 6
    unit: lines
    method: { kind: timing, timing: 3d-120, quantity: v.back }
    section: 6.3.1
  sequence.case1:
    title: Backlight enabled during start-up
    unit: ms
    method:
      kind: untestable
      reason: The datasheet describes this case in words and gives no limit to measure against.
    conditions: With video present, the backlight comes on about two frames after the panel has initialised
    section: "6.4"
  sequence.case2:
    title: Backlight enabled without video
    unit: ms
    method:
      kind: untestable
      reason: The datasheet describes this case in words and gives no limit to measure against.
    conditions: The backlight stays off until about two frames after video starts
    section: "6.4"
  sequence.case3:
    title: Backlight enabled with video showing
    unit: ms
    method:
      kind: untestable
      reason: The datasheet describes this case in words and gives no limit to measure against.
    conditions: The backlight follows its enable
    section: "6.4"
  rating.vdd:
    title: VDD absolute rating
    min: -0.3
    max: 4
    unit: V
    method: { kind: rating, rail: vdd }
    conditions: 25 °C
    section: "4.1"
  rating.vdd5:
    title: VDD5 absolute rating
    min: -0.3
    max: 6.5
    unit: V
    method: { kind: rating, rail: vdd5 }
    conditions: 25 °C
    section: "4.1"
  rating.vled:
    title: VLED absolute rating
    min: -0.3
    max: 22
    unit: V
    method: { kind: rating, rail: vled }
    section: "4.1"
  rating.signal:
    title: Signal input rating
    min: -0.3
    max: 3.6
    unit: V
    method: { kind: rating }
    conditions: The maximum is VDD + 0.3 V, given here for 3.3 V
    section: "4.1"
  rating.led.current:
    title: LED current rating
    min: 0
    max: 30
    unit: mA
    method: { kind: rating }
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
    min: 10
    max: 90
    unit: "%RH"
    method: { kind: rating }
    section: "4.2"
  rating.humidity.storage:
    title: Storage humidity
    min: 10
    max: 90
    unit: "%RH"
    method: { kind: rating }
    section: "4.2"
  dimension.length:
    title: Module length
    min: 374.5
    typ: 375
    max: 375.5
    unit: mm
    method: { kind: typed, instruction: Measure the long side of the outline with a calliper. }
    conditions: With the bracket and the board
    section: "2.1"
    assumption: The table gives the typical size alone. The limits add the standard tolerance of ±0.5 mm from the drawing in 8.1.
  dimension.width:
    title: Module width
    min: 217.5
    typ: 218
    max: 218.5
    unit: mm
    method: { kind: typed, instruction: Measure the short side of the outline with a calliper. }
    conditions: With the bracket and the board
    section: "2.1"
    assumption: The table gives the typical size alone. The limits add the standard tolerance of ±0.5 mm from the drawing in 8.1.
  dimension.thickness:
    title: Module thickness
    max: 8.95
    unit: mm
    method: { kind: typed, instruction: Measure the thickest part of the module with a calliper. }
    conditions: With the bracket and the board, under a load of 100 g
    section: "2.1"
  dimension.weight:
    title: Module weight
    typ: 638
    unit: g
    method: { kind: typed, instruction: Weigh the module without its protective film. }
    section: "2.1"

connectors:
  - name: Signal
    part: I-PEX 20455-030E-02
    section: 6.2.2
    pins:
      - { pin: 1, signal: HPD, role: control, description: "Hot-plug detect, also marked N.C" }
      - { pin: 2, signal: AUX-, role: link, description: AUX channel }
      - { pin: 3, signal: AUX+, role: link, description: AUX channel }
      - { pin: 4, signal: LANE0+, role: link, description: Main link lane 0 }
      - { pin: 5, signal: LANE0-, role: link, description: Main link lane 0 }
      - { pin: 6, signal: LANE1+, role: link, description: Main link lane 1 }
      - { pin: 7, signal: LANE1-, role: link, description: Main link lane 1 }
      - { pin: 8, signal: LANE2+, role: link, description: Main link lane 2 }
      - { pin: 9, signal: LANE2-, role: link, description: Main link lane 2 }
      - { pin: 10, signal: LANE3+, role: link, description: Main link lane 3 }
      - { pin: 11, signal: LANE3-, role: link, description: Main link lane 3 }
      - { pin: 12, signal: NC, role: none, description: "For the factory, pulled up to 2.5 V by 10 kΩ. Leave open" }
      - { pin: 13, signal: NC, role: none, description: "For the factory, pulled up to 2.5 V by 10 kΩ. Leave open" }
      - { pin: 14, signal: NC, role: none, description: "For the factory, pulled up to 2.5 V by 10 kΩ. Leave open" }
      - { pin: 15, signal: NC, role: none, description: "For the factory, pulled up to 2.5 V by 10 kΩ. Leave open" }
      - { pin: 16, signal: NC, role: none, description: "For the factory, pulled up to 2.5 V by 10 kΩ. Leave open" }
      - { pin: 17, signal: NC, role: none, description: "For the factory, pulled up to 2.5 V by 10 kΩ. Leave open" }
      - { pin: 18, signal: EMITTER, role: control, description: Output for the 3D emitter }
      - { pin: 19, signal: L/R, role: control, description: Input that tells left frames from right }
      - { pin: 20, signal: NC, role: none }
      - { pin: 21, signal: VDD3, role: power, rail: vdd, description: 3.3 V }
      - { pin: 22, signal: VDD3, role: power, rail: vdd, description: 3.3 V }
      - { pin: 23, signal: VDD3, role: power, rail: vdd, description: 3.3 V }
      - { pin: 24, signal: VDD5, role: power, rail: vdd5, description: 5 V }
      - { pin: 25, signal: VDD5, role: power, rail: vdd5, description: 5 V }
      - { pin: 26, signal: VDD5, role: power, rail: vdd5, description: 5 V }
      - { pin: 27, signal: GND, role: ground }
      - { pin: 28, signal: GND, role: ground }
      - { pin: 29, signal: GND, role: ground }
      - { pin: 30, signal: GND, role: ground }
  - name: LED
    part: JST SM14B-SHLK-1-TF
    section: 6.2.2
    pins:
      - { pin: 1, signal: VDD B/L, role: power, rail: vled, description: 8 to 21 V }
      - { pin: 2, signal: VDD B/L, role: power, rail: vled, description: 8 to 21 V }
      - { pin: 3, signal: VDD B/L, role: power, rail: vled, description: 8 to 21 V }
      - { pin: 4, signal: VDD B/L, role: power, rail: vled, description: 8 to 21 V }
      - { pin: 5, signal: LED-GND, role: ground, description: Backlight ground }
      - { pin: 6, signal: LED-GND, role: ground, description: Backlight ground }
      - { pin: 7, signal: LED-GND, role: ground, description: Backlight ground }
      - { pin: 8, signal: LED-GND, role: ground, description: Backlight ground }
      - { pin: 9, signal: NC, role: none }
      - { pin: 10, signal: NC, role: none }
      - { pin: 11, signal: NC, role: none }
      - { pin: 12, signal: PWM, role: control, description: Backlight PWM }
      - { pin: 13, signal: B/L EN, role: control, description: Backlight enable }
      - { pin: 14, signal: NC, role: none }

reliability:
  - id: vibration
    title: Vibration
    conditions: Unpowered, 1.5 G random, 5 to 500 Hz, 30 min on each of three axes
    section: "7.1"
  - id: shock
    title: Mechanical shock
    conditions: Unpowered, 210 G half sine for 3 ms, once on each side of three axes
    section: "7.2"
  - id: humidity-bias
    title: Temperature and humidity, operating
    conditions: Unreadable in the copy of the datasheet that was available; ask the maker
    section: "7.3"
  - id: humidity-storage
    title: Temperature and humidity, storage
    conditions: 50 °C, 90 %RH, 48 h
    section: "7.3"
  - id: hot-operation
    title: High temperature, operating
    conditions: 50 °C, 48 h
    section: "7.3"
  - id: cold-operation
    title: Low temperature, operating
    conditions: 0 °C, 48 h
    section: "7.3"
  - id: hot-storage
    title: High temperature, storage
    conditions: 65 °C, 48 h
    section: "7.3"
  - id: cold-storage
    title: Low temperature, storage
    conditions: -30 °C, 48 h
    section: "7.3"
  - id: thermal-shock
    title: Thermal shock
    conditions: 12 cycles between -30 °C and 65 °C, 2 h at each
    section: "7.3"

notes:
  - text: While VDD is off, every input must be low or high-impedance.
    section: 5.1.2
  - text: Ground every GND pin, and leave every NC pin open.
    section: 6.2.2
  - text: After a reliability test the module must work, keep within its current limits, look unharmed, and give more than
      half the minimum luminance.
    section: "7.3"
  - text: The datasheet sets no limits for pixel defects; it points to AUO's incoming inspection standard.
    section: "4.2"

edid: |
  00ffffffffffff0006af080901010101
  1014010495231478021065a75649a828
  0a5054000000d1c00101010101010101
  010101010101807080c074389040d050
  a6c863c810000018807080b470384040
  78288c0463c810000018807080447238
  484008284c8463c810000018000000fe
  0042313630485730322056300a2001b7
  02030401807080867138dc404a280c4c
  63c810000018403880b4703840402850
  360063c8100000180000000000000000
  00000000000000000000000000000000
  00000000000000000000000000000000
  00000000000000000000000000000000
  00000000000000000000000000000000
  00000000000000000000000000000049
