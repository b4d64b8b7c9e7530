import { amount, choice } from '../settings'

export const settings = {
  bus: choice(
    'Bus',
    ['spi-3-wire', '3-wire SPI'],
    ['spi-4-wire', '4-wire SPI'],
    ['qspi', 'quad SPI'],
    ['8080-8', '8-bit 8080'],
    ['8080-9', '9-bit 8080'],
    ['8080-16', '16-bit 8080'],
    ['8080-18', '18-bit 8080']
  ),
  pixelFormat: choice(
    'Pixel format',
    ['rgb565', 'RGB565'],
    ['rgb666', 'RGB666'],
    ['rgb888', 'RGB888']
  ),
  maxClockMHz: amount('Top write clock (MHz)')
}
