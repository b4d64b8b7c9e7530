<script setup lang="ts">
import { X } from '@lucide/vue'
import type { Choice, FileAccount } from '@shared/imports/account'
import { mergeMappings } from '@shared/imports/mapping'
import type { Mapping, SavedMapping } from '@shared/imports/mapping'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import IconButton from '@renderer/components/IconButton.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import ColumnTable from './ColumnTable.vue'
import MappingForm from './MappingForm.vue'
import SavedMappings from './SavedMappings.vue'

defineProps<{ name: string; account?: FileAccount; saved: SavedMapping[]; shared?: Mapping }>()
const mapping = defineModel<Mapping>({ required: true })
const emit = defineEmits<{ remove: []; serial: [serial: string]; savedChanged: [] }>()

function correct({ serial, ...correction }: Choice['answer']): void {
  if (serial) emit('serial', serial)
  else mapping.value = mergeMappings(mapping.value, correction)
}
</script>

<template>
  <section class="card stack" :aria-label="name">
    <div class="row tight heading">
      <h2>{{ name }}</h2>
      <span class="muted grow">
        {{ [account?.takenFor, account?.summary].filter(Boolean).join('; ') }}
      </span>
      <IconButton :icon="X" :label="`Remove ${name}`" @click="emit('remove')" />
    </div>

    <template v-if="account?.question">
      <NoticeBox tone="warning">{{ account.question.text }}</NoticeBox>
      <div
        v-if="account.question.choices.length"
        class="row tight"
        role="group"
        aria-label="Answers"
      >
        <button
          v-for="{ label, answer } in account.question.choices"
          :key="label"
          @click="correct(answer)"
        >
          {{ label }}
        </button>
      </div>
    </template>
    <ErrorNotice v-else :error="account?.problem" />

    <ColumnTable v-if="account?.columns.length" :columns="account.columns" @correct="correct" />
    <div v-if="account?.leftOut.length">
      <h3>Left out</h3>
      <dl class="facts">
        <template v-for="({ what, why }, index) in account.leftOut" :key="index">
          <dt>{{ what }}</dt>
          <dd class="muted">{{ why }}</dd>
        </template>
      </dl>
    </div>

    <details>
      <summary>Correct how this file is read, or use a saved mapping</summary>
      <div class="stack">
        <MappingForm v-model="mapping" />
        <SavedMappings v-model="mapping" :saved :shared @changed="emit('savedChanged')" />
      </div>
    </details>
  </section>
</template>

<style scoped>
.heading {
  flex-wrap: nowrap;
  overflow-wrap: anywhere;
}
.facts {
  grid-template-columns: fit-content(50%) minmax(0, 1fr);
}
</style>
