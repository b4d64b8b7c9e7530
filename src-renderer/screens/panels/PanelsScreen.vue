<script setup lang="ts">
import { computed, ref } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { FileUp, Plus } from '@lucide/vue'
import { linkOf } from '@shared/link/links'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import { useQuery } from '@renderer/composables/task'
import SpecView from './SpecView.vue'

const route = useRoute()
const router = useRouter()
const panels = useQuery(() => api.specs.list())
const problems = useQuery(() => api.specs.problems())

const search = ref('')
const tab = ref('limits')
const listed = computed(() =>
  panels.data?.filter(({ model, maker, width, height }) =>
    `${model} ${maker} ${width}x${height}`.toLowerCase().includes(search.value.toLowerCase())
  )
)
const model = computed(() => String(route.params.model || (panels.data?.[0]?.model ?? '')))
const spec = useQuery(
  () => (model.value ? api.specs.get({ model: model.value }) : undefined),
  [model]
)

async function afterRemoval(): Promise<void> {
  await panels.reload()
  await router.replace('/panels')
}
</script>

<template>
  <PageLayout title="Panels" subtitle="Each panel's limits, with their methods and sources">
    <template #actions>
      <RouterLink class="button" to="/specs/edit"><Plus /> New spec</RouterLink>
      <RouterLink class="button" to="/specs/import"><FileUp /> Import a datasheet</RouterLink>
    </template>
    <ErrorNotice :error="panels.error" />
    <NoticeBox v-for="problem in problems.data" :key="problem" tone="warning">
      A file is left out of the library. {{ problem }}
    </NoticeBox>
    <div class="split">
      <nav class="stack tight" aria-label="Panels in the library">
        <input
          v-model.trim="search"
          type="search"
          aria-label="Find a panel"
          placeholder="Find a panel"
        />
        <RouterLink
          v-for="(panel, index) in listed"
          :key="index"
          :to="`/panels/${encodeURIComponent(panel.model)}`"
          :class="{ chosen: panel.model === spec.data?.model }"
        >
          <strong>{{ panel.model }}</strong>
          <small class="muted">
            {{ panel.width }} × {{ panel.height }} · {{ linkOf(panel).name }}
            <span v-if="!panel.confirmed" class="tag warn">unconfirmed</span>
            <span v-else-if="!panel.bundled" class="tag">yours</span>
          </small>
        </RouterLink>
        <p v-if="listed?.length === 0" class="muted">
          No panel matches. Import its datasheet to add it.
        </p>
      </nav>
      <SpecView
        v-if="spec.data && panels.data"
        :key="spec.data.model"
        v-model:tab="tab"
        :spec="spec.data"
        :panels="panels.data"
        @removed="afterRemoval"
      />
      <ErrorNotice v-else :error="spec.error" />
    </div>
  </PageLayout>
</template>

<style scoped>
.split {
  grid-template-columns: 210px minmax(0, 1fr);
}
nav > a {
  display: flex;
  flex-direction: column;
  padding: 7px 10px;
  border-left: 3px solid transparent;
  border-radius: var(--radius);
  color: inherit;
  text-decoration: none;
  overflow-wrap: anywhere;
}
nav > a:hover {
  background: var(--raised);
}
nav > a.chosen {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
