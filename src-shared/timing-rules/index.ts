export { timingProblems } from './ranges'
