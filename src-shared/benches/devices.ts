export * from '../api/devices'
