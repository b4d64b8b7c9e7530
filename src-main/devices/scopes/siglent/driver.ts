// Siglent's scopes have two command sets, each with its sources in its own file.
import type { ScpiDriver } from '../../transports/scpi'
import { ScpiScope } from '../capture'
import type { Scope } from '../scope'
import { sds1000Dialect } from './sds1000'
import { sds2000Dialect } from './sds2000'

export const siglent: ScpiDriver<Scope> = {
  title: 'Siglent SDS1000X-E or SDS2000X Plus scope',
  models: /^siglent.*,SDS(1\d{3}X-E|2\d{3}X ?(Plus|\+))/i,
  // Not the SDS6000 and up, whose codes have another scale.
  family: /^siglent.*,SDS([1-5]\d{3}|8\d\d)/i,
  tcpPort: 5025,
  pauseMs: 50,
  open(scpi) {
    const dialect = /X-E/i.test(scpi.identity.model) ? sds1000Dialect : sds2000Dialect
    return Promise.resolve(new ScpiScope(scpi, dialect(scpi)))
  }
}
