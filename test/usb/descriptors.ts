// The standard descriptors of an emulated device (USB 2.0, section 9.6).

const word = (value) => [value & 0xff, value >> 8]
const descriptor = (type, ...fields) => [fields.length + 2, type, ...fields]

export const addressOf = ({ number, direction }) => number | (direction === 'in' ? 0x80 : 0)

function deviceDescriptor({ vendorId, productId }) {
  const ids = [...word(vendorId), ...word(productId), ...word(0x0100)]
  return descriptor(1, ...word(0x0200), 0, 0, 0, 64, ...ids, 1, 2, 3, 1)
}

function configurationDescriptor({ interfaces }) {
  const body = interfaces.flatMap(({ number, classCode, subclass, protocol, endpoints }) => [
    ...descriptor(4, number, 0, endpoints.length, classCode, subclass, protocol, 0),
    ...endpoints.flatMap((each) => descriptor(5, addressOf(each), 2, ...word(each.packetSize), 0))
  ])
  return [...descriptor(2, ...word(9 + body.length), interfaces.length, 1, 0, 0x80, 250), ...body]
}

function stringDescriptor({ manufacturer, product, serial }, index) {
  const text = ['\u0409', manufacturer, product, serial][index]
  return text && descriptor(3, ...Buffer.from(text, 'utf16le'))
}

/** Undefined for a type that the device itself must answer. */
export function standardDescriptor(description, value) {
  const make = { 1: deviceDescriptor, 2: configurationDescriptor, 3: stringDescriptor }[value >> 8]
  const bytes = make?.(description, value & 0xff)
  return bytes && Buffer.from(bytes)
}
