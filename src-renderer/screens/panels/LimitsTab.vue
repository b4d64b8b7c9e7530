<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Finding } from '@shared/finding'
import { describeMethod } from '@shared/spec/describe'
import { groupLimits } from '@shared/spec/groups'
import { BOUNDS } from '@shared/spec/limits'
import type { Limit, Spec } from '@shared/spec/schema'

const props = defineProps<{ spec: Spec; findings: Finding[] }>()

const search = ref('')
const group = ref('')
const groups = computed(() => groupLimits(props.spec))

const matches = ([id, limit]: [string, Limit]): boolean =>
  `${id} ${limit.title} ${limit.assumption ? 'assumed assumption' : ''}`
    .toLowerCase()
    .includes(search.value.toLowerCase())

const shown = computed(() =>
  groups.value
    .filter((each) => !group.value || each.group === group.value)
    .map((each) => ({ ...each, limits: each.limits.filter(matches) }))
    .filter(({ limits }) => limits.length > 0)
)
const findingsOn = (id: string) => props.findings.filter(({ ids }) => ids[0] === id)
</script>

<template>
  <div class="row">
    <select v-model="group" aria-label="Group of limits">
      <option value="">All groups</option>
      <option v-for="each in groups" :key="each.group">{{ each.group }}</option>
    </select>
    <input
      v-model.trim="search"
      type="search"
      aria-label="Find a limit"
      placeholder="Find a limit"
    />
    <small class="muted grow">{{ spec.conditions && `Optical limits: ${spec.conditions}.` }}</small>
  </div>
  <table v-if="shown.length">
    <thead>
      <tr>
        <th>Limit</th>
        <th v-for="title in ['Min', 'Typ', 'Max']" :key="title" class="num">{{ title }}</th>
        <th>Unit</th>
        <th class="how">Method and conditions</th>
        <th>Section</th>
      </tr>
    </thead>
    <tbody v-for="each in shown" :key="each.group">
      <tr>
        <th colspan="7" scope="rowgroup" class="group">{{ each.group }}</th>
      </tr>
      <tr v-for="[id, limit] in each.limits" :key="id">
        <td>
          {{ limit.title }} <small class="muted">{{ id }}</small>
        </td>
        <td v-for="bound in BOUNDS" :key="bound" class="num" :class="{ muted: bound === 'typ' }">
          {{ limit[bound] }}
        </td>
        <td>{{ limit.unit }}</td>
        <td>
          {{ describeMethod(limit.method) }}
          <small class="muted">{{ limit.conditions }}</small>
          <small v-if="limit.assumption"
            ><span class="tag">Assumed</span> {{ limit.assumption }}</small
          >
          <small v-for="{ message } in findingsOn(id)" :key="message">
            <span class="tag warn">Finding</span> {{ message }}
          </small>
        </td>
        <td>{{ limit.section }}</td>
      </tr>
    </tbody>
  </table>
  <p v-else class="muted">
    {{ groups.length ? 'No limit matches.' : 'This spec has no limits yet.' }}
  </p>
</template>

<style scoped>
thead th {
  top: -16px;
}
td {
  vertical-align: top;
}
td > small {
  display: block;
}
.how {
  width: 42%;
}
.group {
  padding-top: var(--gap);
  color: var(--accent);
  font-weight: 600;
}
</style>
