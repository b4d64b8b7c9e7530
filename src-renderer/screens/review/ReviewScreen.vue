<script setup lang="ts">
import { shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import { FileUp } from '@lucide/vue'
import type { Draft } from '@shared/api/datasheets'
import type { FilePayload } from '@shared/api/file-payload'
import { countOf } from '@shared/format'
import EmptyState from '@renderer/components/EmptyState.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useDroppedFiles } from '@renderer/composables/dropped-files'
import { useTask } from '@renderer/composables/task'
import { useUnsavedGuard } from '@renderer/composables/unsaved'
import { pickFile } from '@renderer/files'
import DraftReview from './DraftReview.vue'
import { barOf, useImport } from './use-import'

const ENDINGS = '.pdf,.txt,.md,.markdown,.html,.htm'

const router = useRouter()
const task = useTask()
const { progress, read, cancel, skipPictures } = useImport()
const opened = shallowRef<{ file: FilePayload; draft: Draft; key: symbol }>()
const mayDiscard = useUnsavedGuard(() => opened.value !== undefined)

async function importFile(file: FilePayload | undefined): Promise<void> {
  if (!file || !(await mayDiscard())) return
  const draft = await read(file)
  if (draft) opened.value = { file, draft, key: Symbol(file.name) }
}

const choose = () => task.run(async () => importFile(await pickFile(ENDINGS)))

function showSaved(model: string): void {
  opened.value = undefined
  void router.push(`/panels/${encodeURIComponent(model)}`)
}

useDroppedFiles('datasheet', ([file]) => task.run(() => importFile(file)))
</script>

<template>
  <PageLayout
    title="Import a datasheet"
    :subtitle="
      opened &&
      `${opened.file.name}: ${countOf(Object.keys(opened.draft.spec.limits).length, 'limit')} read`
    "
  >
    <template v-if="opened" #actions>
      <button @click="choose"><FileUp /> Another datasheet</button>
    </template>
    <ErrorNotice :error="task.error" />
    <div v-if="progress" class="card row">
      <ProgressBar class="grow" :label="`Reading ${progress.fileName}`" v-bind="barOf(progress)" />
      <button v-if="progress.picturesDone !== undefined" @click="skipPictures">
        Skip pictures
      </button>
      <button @click="cancel">Cancel</button>
    </div>
    <DraftReview
      v-if="opened"
      :key="opened.key"
      :file="opened.file"
      :draft="opened.draft"
      @saved="showSaved"
    />
    <EmptyState v-else-if="!progress" title="Drop a panel's datasheet here" :icon="FileUp">
      A PDF, or text, Markdown or HTML made from one. It is read on this PC. You then check what is
      doubtful beside the page that it came from, and save it as a spec.
      <template #actions>
        <button class="primary" @click="choose">Choose a datasheet</button>
      </template>
    </EmptyState>
  </PageLayout>
</template>
