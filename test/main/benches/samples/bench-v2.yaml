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
