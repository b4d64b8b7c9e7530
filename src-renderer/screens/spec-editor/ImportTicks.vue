<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { ImportRecord } from '@shared/spec/imported'
import { awaitingOwnTick, withTicks } from '@shared/spec/review'

const { imported } = defineProps<{ imported: ImportRecord }>()
const emit = defineEmits<{ change: [imported: ImportRecord] }>()

const items = awaitingOwnTick({ imported })
const ticked = ref<string[]>([])
const restChecked = ref(imported.confirmed)
const allTicked = computed(() => ticked.value.length === items.length)

watch([ticked, restChecked], () =>
  emit('change', {
    ...withTicks(imported, ticked.value),
    confirmed: restChecked.value && allTicked.value
  })
)
</script>

<template>
  <section class="card stack tight">
    <h2>Made from {{ imported.file }}</h2>
    <small v-if="items.length" class="warn">
      These can damage the panel. No real supply is switched on until each is ticked.
    </small>
    <label v-for="{ id, message, place } in items" :key="id">
      <input v-model="ticked" type="checkbox" :value="id" />
      {{ message }} <span v-if="place?.page" class="muted">Page {{ place.page }}.</span>
    </label>
    <label>
      <input v-model="restChecked" type="checkbox" :disabled="!allTicked" />
      I have checked {{ items.length ? 'the rest' : 'it' }} against the datasheet
    </label>
    <small class="muted">Until then, each report says that the spec is unconfirmed.</small>
  </section>
</template>
