<script setup lang="ts">
import { computed, nextTick } from 'vue'
import { ArrowDown, ArrowUp, Plus, X } from '@lucide/vue'
import { without } from 'es-toolkit'
import type { CheckSummary } from '@shared/api/specs'
import { countOf } from '@shared/format'
import IconButton from '@renderer/components/IconButton.vue'

const props = defineProps<{ checks: CheckSummary[] }>()
const chosen = defineModel<string[]>({ required: true })

const rows = computed(() =>
  chosen.value.map(
    (id) =>
      props.checks.find((check) => check.id === id) ?? {
        id,
        title: `${id} (unknown)`,
        limitIds: []
      }
  )
)
const others = computed(() => props.checks.filter(({ id }) => !chosen.value.includes(id)))

const limitCountOf = ({ limitIds }: Pick<CheckSummary, 'limitIds'>): string =>
  limitIds.length > 0 ? countOf(limitIds.length, 'limit') : ''

/** Changes the plan and keeps the keyboard's place, which a moved or removed button would lose. */
async function change(ids: string[], { currentTarget }: Event): Promise<void> {
  const button = currentTarget as HTMLElement
  const row = button.closest('li')
  const neighbor = (row?.nextElementSibling ?? row?.previousElementSibling)?.lastElementChild
  chosen.value = ids
  await nextTick()
  const next = button.isConnected ? button : neighbor
  if (next instanceof HTMLElement) next.focus()
}

function moved(from: number, by: number): string[] {
  const ids = [...chosen.value]
  ids.splice(Math.max(0, from + by), 0, ...ids.splice(from, 1))
  return ids
}
</script>

<template>
  <div class="columns">
    <section class="stack tight">
      <h2>In the plan, in order</h2>
      <ol>
        <li v-for="(check, index) in rows" :key="check.id">
          <span class="muted num place">{{ index + 1 }}</span>
          <span class="grow"
            >{{ check.title }} <small class="muted">{{ limitCountOf(check) }}</small></span
          >
          <IconButton
            :icon="ArrowUp"
            :label="`Move ${check.title} up`"
            @click="change(moved(index, -1), $event)"
          />
          <IconButton
            :icon="ArrowDown"
            :label="`Move ${check.title} down`"
            @click="change(moved(index, 1), $event)"
          />
          <IconButton
            :icon="X"
            :label="`Remove ${check.title}`"
            @click="change(without(chosen, check.id), $event)"
          />
        </li>
      </ol>
      <p v-if="!rows.length" class="muted">Add at least one check.</p>
    </section>
    <section class="stack tight">
      <h2>Other checks</h2>
      <ul>
        <li v-for="check in others" :key="check.id">
          <span class="grow"
            >{{ check.title }} <small class="muted">{{ limitCountOf(check) }}</small></span
          >
          <IconButton
            :icon="Plus"
            :label="`Add ${check.title}`"
            @click="change([...chosen, check.id], $event)"
          />
        </li>
      </ul>
      <p v-if="!others.length" class="muted">Every check is in the plan.</p>
    </section>
  </div>
</template>

<style scoped>
ol,
ul {
  padding: 0;
}
li {
  display: flex;
  align-items: center;
  gap: 2px;
  padding: 1px 0;
  border-bottom: 1px solid var(--line);
}
.place {
  width: 28px;
  padding-right: 8px;
}
</style>
