<script setup lang="ts">
import { computed, ref } from 'vue'
import type { ResultStatistics } from '@shared/records/lot'
import { byConcern, controlChartOf, histogramOf } from '@shared/records/lot-figures'
import { CAPABILITY_METHOD, formatStatistics } from '@shared/records/lot-wording'
import FigureView from '@renderer/components/FigureView.vue'

const props = defineProps<{ results: ResultStatistics[] }>()
const sorted = computed(() => byConcern(props.results))
const rows = computed(() =>
  sorted.value.map((result) => ({ result, text: formatStatistics(result) }))
)
const chosenId = ref('')
const chosen = computed(
  () => sorted.value.find(({ id }) => id === chosenId.value) ?? sorted.value[0]
)
</script>

<template>
  <div v-if="chosen" class="statistics">
    <div class="card stack">
      <table aria-label="Statistics">
        <thead>
          <tr>
            <th>Result</th>
            <th
              v-for="title in ['Limit', 'Mean', 'Std dev', 'Cpk', 'Ppk', 'Failed']"
              :key="title"
              class="num"
            >
              {{ title }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ result, text } in rows"
            :key="result.id"
            :class="{ selected: result === chosen }"
            @click="chosenId = result.id"
          >
            <td>
              <label
                ><input
                  type="radio"
                  name="charted"
                  :checked="result === chosen"
                  @change="chosenId = result.id"
                />
                {{ result.title }}</label
              >
            </td>
            <td class="num">{{ text.limits }}</td>
            <td class="num">{{ text.mean }}</td>
            <td class="num">{{ text.sigma }}</td>
            <td class="num">
              <strong>{{ text.cpk }}</strong>
            </td>
            <td class="num">{{ text.ppk }}</td>
            <td class="num" :class="{ fail: result.failed }">{{ result.failed }}</td>
          </tr>
        </tbody>
      </table>
      <small class="muted">{{ CAPABILITY_METHOD }}</small>
    </div>
    <div class="card stack charts">
      <FigureView :figure="histogramOf(chosen)" :height="180" />
      <FigureView :figure="controlChartOf(chosen)" :height="200" />
    </div>
  </div>
  <p v-else class="muted">No result has an exact value yet.</p>
</template>

<style scoped>
.statistics {
  display: grid;
  grid-template-columns: minmax(min-content, 1.4fr) minmax(300px, 1fr);
  gap: var(--gap);
  align-items: start;
}
.charts {
  position: sticky;
  top: 0;
}
.num {
  white-space: nowrap;
}
</style>
