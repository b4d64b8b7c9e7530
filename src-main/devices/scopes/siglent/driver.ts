// Siglent's scopes have two command sets, each with its sources in its own file.
import type { ScpiDriver } from '../../transports/scpi'
import { ScpiScope } from '../capture'
import type { Scope } from '../scope'
import { sds1000Dialect } from './sds1000'
import { sds2000Dialect } from './sds2000'

const NEWER_COMMANDS = /HD|SDS(2\d{3}X ?(Plus|\+)|[3-5])/i

export const siglent: ScpiDriver<Scope> = {
  title: 'Siglent SDS X-E, X-U, X Plus or X HD scope',
  models: /^siglent.*,SDS([12]\d{3}X-E|1\d{3}X-U|2\d{3}X ?(Plus|\+)|(8|[12]\d)\d\dX ?HD)/i,
  // Not the SDS6000 and up, whose codes have another scale.
  family: /^siglent.*,SDS([1-5]\d{3}|8\d\d)/i,
  tcpPort: 5025,
  pauseMs: 50,
  open(scpi) {
    const dialect = NEWER_COMMANDS.test(scpi.identity.model) ? sds2000Dialect : sds1000Dialect
    return Promise.resolve(new ScpiScope(scpi, dialect(scpi)))
  }
}
