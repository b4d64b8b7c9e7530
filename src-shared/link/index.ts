export { linkFaults } from './faults'
export { throughLink } from './through-link'
