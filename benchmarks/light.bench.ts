import { sweep } from '../test/support/light-sweep'
import { figure } from './measure'

const CAPTURES = 2000

const { wrongSeeds, soundPercent, faultyPercent } = sweep(CAPTURES)
figure(`Of ${CAPTURES} captures, judged while over 10 % and 0.5 ms out`, wrongSeeds.length, '', {
  max: 0
})
if (wrongSeeds.length > 0) console.log(`  Their seeds: ${wrongSeeds.join(', ')}`)
figure('Sound captures with every edge judged', soundPercent, '%', { min: 95 })
figure('Faulty captures with every edge judged', faultyPercent, '%')
