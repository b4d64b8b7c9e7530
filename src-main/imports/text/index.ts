export { decodeText } from './encoding'
