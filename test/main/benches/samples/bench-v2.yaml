formatVersion: 2
name: Darkroom
output:
  driver: displaylink
meter:
  driver: ca410
  port: COM3
  serial: 00123
  calibrationDue: 2099-03-31
  accuracyPercent: 1.5
  accuracyXy: 0.002
  lowLight:
    - { belowCdM2: 0.1, accuracyPercent: 2, accuracyXy: 0.003 }
    - { belowCdM2: 0.01, accuracyPercent: 9 }
  floorCdM2: 0.001
scope:
  tryUnlistedModel: true
  driver: rigol
  link: { host: scope.invalid }
supply:
  driver: keysight
  link: { usb: MY59001234 }
  rails: { vdd: 1, vled: 2 }
  accuracyPercent: 0.15
  accuracyMa: 5
  throughBoard: true
validation:
  devices:
    - { role: output, model: DisplayLink adapter, settings: displaylink }
    - { role: meter, model: CA-410, serial: 00123, firmware: 1.10, settings: ca410 }
    - { role: scope, model: DHO804, settings: 'rigol, photodiode on channel 1' }
    - role: supply
      model: E36312A
      settings: keysight, vdd on channel 1, vled on channel 2, through a board
  answers:
    - { step: connect, outcome: pass, at: 2026-03-09T12:00:00Z }
    - { step: supply-pins, outcome: skipped, at: 2026-03-09T12:05:00Z, note: No multimeter }
