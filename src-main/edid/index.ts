export { decodeEdid } from './decode'
export { encodeEdid } from './encode'
export { readEdidFile } from './read-file'
