<script setup lang="ts">
import { computed } from 'vue'
import { Plus } from '@lucide/vue'
import type { Connector, ControlLine, Spec } from '@shared/spec/schema'
import { OPTIONAL, number, select, text } from './field'
import FieldGrid from './FieldGrid.vue'
import FieldTable from './FieldTable.vue'
import RemarkList from './RemarkList.vue'

const draft = defineModel<Spec>({ required: true })

const RAIL = [
  text('id', 'Id'),
  text('title', 'Title'),
  select('role', 'Feeds', [
    ['logic', 'the panel'],
    ['backlight', 'the backlight']
  ])
]
const CONTROL_LINE = [
  text('id', 'Id'),
  text('title', 'Title'),
  select('role', 'Role', ['reset', 'enable']),
  select('active', 'Active', [[undefined, 'Not stated'], 'high', 'low'])
]
const CONNECTOR = [
  text('name', 'Connector'),
  text('part', 'Part', OPTIONAL),
  text('section', 'Datasheet section', OPTIONAL)
]
const pinFields = computed(() => [
  number('pin', 'Pin'),
  text('signal', 'Signal'),
  select('role', 'Role', ['power', 'ground', 'link', 'control', 'edid', 'lamp', 'none']),
  select('rail', 'Rail', [[undefined, '–'], ...draft.value.rails.map(({ id }) => id)]),
  text('description', 'Description', OPTIONAL)
])

const newRail = (): Spec['rails'][number] => ({ id: '', title: '', role: 'logic' })
const newLine = (): ControlLine => ({ id: '', title: '', role: 'reset' })
const newPin = ({ pins }: Connector): Connector['pins'][number] => ({
  pin: (pins.at(-1)?.pin ?? 0) + 1,
  signal: 'NC',
  role: 'none'
})
</script>

<template>
  <div class="stack">
    <section class="stack" data-field="rails">
      <h2>Rails, in power-up order</h2>
      <RemarkList id="rails" />
      <FieldTable
        v-model="draft.rails"
        noun="rail"
        :at="['rails']"
        :fields="RAIL"
        :new-row="newRail"
      />
      <p class="muted">
        A rail's range is a limit, such as supply.vdd.voltage. Give a negative one its sign.
      </p>
    </section>
    <section class="stack" data-field="controlLines">
      <h2>Reset and enable lines</h2>
      <RemarkList id="controlLines" />
      <FieldTable
        v-model="draft.controlLines"
        noun="line"
        :at="['controlLines']"
        :fields="CONTROL_LINE"
        :new-row="newLine"
      />
    </section>
    <section class="stack" data-field="connectors">
      <h2>Connectors</h2>
      <RemarkList id="connectors" />
      <div v-for="(connector, index) in draft.connectors" :key="index" class="stack">
        <FieldGrid :target="connector" :at="['connectors', index]" :fields="CONNECTOR" />
        <FieldTable
          v-model="connector.pins"
          :noun="`${connector.name} pin`"
          :at="['connectors', index, 'pins']"
          :fields="pinFields"
          :new-row="() => newPin(connector)"
        />
        <div>
          <button type="button" class="small danger" @click="draft.connectors.splice(index, 1)">
            Remove {{ connector.name }} connector
          </button>
        </div>
        <hr />
      </div>
      <div>
        <button
          type="button"
          class="small"
          @click="draft.connectors.push({ name: 'Signal', pins: [] })"
        >
          <Plus /> Add connector
        </button>
      </div>
    </section>
  </div>
</template>
