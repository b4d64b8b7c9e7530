<script setup lang="ts">
import type { Spec } from '@shared/spec/schema'
import { prose, text } from './field'
import FieldTable from './FieldTable.vue'
import RemarkList from './RemarkList.vue'

const draft = defineModel<Spec>({ required: true })

const STRESS = [
  text('id', 'Id'),
  text('title', 'Title'),
  prose('conditions', 'Conditions'),
  text('section', 'Section')
]
const NOTE = [prose('text', 'Note'), text('section', 'Section')]
</script>

<template>
  <div class="stack">
    <section class="stack" data-field="reliability">
      <h2>Reliability tests</h2>
      <RemarkList id="reliability" />
      <FieldTable
        v-model="draft.reliability"
        noun="test"
        :at="['reliability']"
        :fields="STRESS"
        :new-row="() => ({ id: '', title: '', conditions: '', section: '' })"
      />
    </section>
    <section class="stack" data-field="notes">
      <h2>Notes</h2>
      <RemarkList id="notes" />
      <FieldTable
        v-model="draft.notes"
        noun="note"
        :at="['notes']"
        :fields="NOTE"
        :new-row="() => ({ text: '', section: '' })"
      />
    </section>
  </div>
</template>
