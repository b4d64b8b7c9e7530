<script setup lang="ts">
import { X } from '@lucide/vue'
import { useTemplateRef } from 'vue'
import FormField from '@renderer/components/FormField.vue'
import PanelPicker from '@renderer/components/PanelPicker.vue'
import { useShortcuts } from '@renderer/composables/shortcuts'
import type { Filters } from './filters'

const filters = defineModel<Filters>({ required: true })
const search = useTemplateRef<HTMLInputElement>('search')
useShortcuts([{ keys: '/', label: 'Search', run: () => search.value?.select() }])
</script>

<template>
  <form class="row bottom" role="search" @submit.prevent>
    <FormField class="grow" label="Search">
      <input
        ref="search"
        v-model="filters.search"
        type="search"
        maxlength="200"
        placeholder="Serial, lot, operator, id"
      />
    </FormField>
    <PanelPicker v-model="filters.model" none="Any" incidental />
    <FormField label="Verdict">
      <select v-model="filters.verdict">
        <option value="">Any</option>
        <option value="pass">Pass</option>
        <option value="fail">Fail</option>
        <option value="incomplete">Incomplete</option>
      </select>
    </FormField>
    <FormField label="Bench">
      <select v-model="filters.origin">
        <option value="">Any</option>
        <option value="real">Real</option>
        <option value="simulated">Simulated</option>
      </select>
    </FormField>
    <FormField label="From"><input v-model="filters.since" type="date" /></FormField>
    <FormField label="To"><input v-model="filters.until" type="date" /></FormField>
    <template v-for="name in ['serial', 'lot'] as const" :key="name">
      <button
        v-if="filters[name]"
        type="button"
        title="Remove this filter"
        @click="filters[name] = ''"
      >
        Only {{ name }} {{ filters[name] }} <X />
      </button>
    </template>
  </form>
</template>
