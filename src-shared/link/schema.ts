import { mapValues } from 'es-toolkit'
import { z } from 'zod'
import { LINK_TYPES, linkOf } from './links'
import type { LINKS, LinkType } from './links'
import type { Stated } from './settings'

const anyLink = z.strictObject({
  /** Which timing limits the datasheet prints for one channel and not for the whole line. */
  perChannel: z.array(z.enum(['clock', 'line'])).default([]),
  /** The link type as other parts of the datasheet name it; only lint reads these. */
  elsewhere: z
    .array(z.strictObject({ type: z.string().min(1).max(120), section: z.string().max(2000) }))
    .optional()
})

/** A spec's `link`: the fields of any link, with the settings of its own kind. */
export type SpecLink = {
  [Type in LinkType]: { type: Type; channels: number } & z.infer<typeof anyLink> &
    Stated<(typeof LINKS)[Type]['settings']>
}[LinkType]

function schemaOf(type: LinkType) {
  const { channels, settings } = linkOf({ link: { type } })
  return z.strictObject({
    type: z.literal(type),
    channels: channels ? z.number().int().min(1).max(channels.most) : z.literal(1).default(1),
    ...mapValues(settings, ({ schema }) => schema.optional()),
    ...anyLink.shape
  })
}
type KindSchema = ReturnType<typeof schemaOf>

export const linkSchema = z.discriminatedUnion(
  'type',
  LINK_TYPES.map(schemaOf) as [KindSchema, ...KindSchema[]],
  { error: `must be one of ${LINK_TYPES.join(', ')}` }
) as z.ZodType<SpecLink>
