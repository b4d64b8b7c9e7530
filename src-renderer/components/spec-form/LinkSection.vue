<script setup lang="ts">
import { pick, upperFirst } from 'es-toolkit'
import { computed } from 'vue'
import { LINK_TYPES, LINKS, linkOf } from '@shared/link/links'
import type { SpecLink } from '@shared/link/schema'
import type { Spec } from '@shared/spec/schema'
import { number, select } from './field'
import type { Field } from './field'
import FieldGrid from './FieldGrid.vue'

const draft = defineModel<Spec>({ required: true })

const KIND = select(
  'link.type',
  'Link',
  LINK_TYPES.map((type) => [type, type === 'edp' ? LINKS.edp.name : upperFirst(LINKS[type].name)])
)

const fields = computed((): Field[] => {
  const { channels, settings } = linkOf(draft.value)
  return [
    KIND,
    ...(channels ? [number('link.channels', upperFirst(`${channels.noun}s`))] : []),
    ...Object.entries(settings)
      .filter(([name, { hidden }]) => !hidden || name in draft.value.link)
      .map(([name, { label, choices }]) =>
        choices
          ? select(`link.${name}`, label, [[undefined, 'Not stated'], ...choices])
          : number(`link.${name}`, label, { hint: 'Empty if not stated' })
      )
  ]
})

/** One kind's settings mean nothing to another, so a change of kind starts them afresh. */
function afterEdit({ path }: Field): void {
  const spec = draft.value
  if (path === KIND.path) {
    const most = linkOf(spec).channels?.most ?? 1
    const kept = pick(spec.link, ['type', 'perChannel', 'elsewhere'])
    spec.link = { ...kept, channels: Math.min(spec.link.channels, most) } as SpecLink
  }
  if (path.endsWith('SyncActive'))
    for (const { timing } of spec.timings)
      Object.assign(timing, linkOf(spec).syncPolarities?.(spec))
}
</script>

<template>
  <FieldGrid :target="draft" :at="[]" :fields="fields" @edited="afterEdit" />
</template>
