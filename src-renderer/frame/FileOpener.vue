<script setup lang="ts">
import { onMounted, ref, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import { messageOf } from '@shared/errors'
import ModalDialog from '@renderer/components/ModalDialog.vue'
import { deliverFiles, isReceived } from '@renderer/composables/dropped-files'
import { FILE_KINDS, kindsOf } from '@renderer/file-kinds'
import type { FileKind } from '@renderer/file-kinds'
import { chooseFiles, toPayload } from '@renderer/files'
import { toast } from '@renderer/toasts'

const router = useRouter()
const dragging = ref(false)
const undecided = shallowRef<{ files: File[]; kinds: FileKind[] }>()

async function openAs(kind: FileKind, files: File[]): Promise<void> {
  undecided.value = undefined
  try {
    const payloads = await Promise.all(files.map(toPayload))
    // The move is refused when the user keeps unsaved edits.
    const refused = !isReceived(kind) && (await router.push(FILE_KINDS[kind].path))
    if (!refused) deliverFiles(kind, payloads)
  } catch (error) {
    toast(messageOf(error), 'error')
  }
}

/** The screen in view has first claim on a file that could be of several kinds. */
function open(files: File[]): void {
  if (!files.length) return
  const kinds = kindsOf(files.map(({ name }) => name))
  const kind = kinds.length === 1 ? kinds[0] : kinds.find(isReceived)
  if (kind) void openAs(kind, files)
  else undecided.value = { files, kinds }
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  dragging.value = event.type === 'dragover'
  if (event.type === 'drop') open([...event.dataTransfer.files])
}

onMounted(() => {
  for (const type of ['dragover', 'dragleave', 'drop'] as const)
    window.addEventListener(type, onDrag)
})
defineExpose({ choose: async () => open(await chooseFiles('', true)) })
</script>

<template>
  <div v-if="dragging" class="target">
    Drop a datasheet, readings, a capture, a spec, an EDID or a run
  </div>
  <ModalDialog
    v-if="undecided"
    title="What kind of file is this?"
    dismiss="Cancel"
    @close="undecided = undefined"
  >
    <p class="muted">{{ undecided.files.map(({ name }) => name).join(', ') }}</p>
    <button
      v-for="kind in undecided.kinds"
      :key="kind"
      type="button"
      @click="openAs(kind, undecided.files)"
    >
      {{ FILE_KINDS[kind].title }}
    </button>
  </ModalDialog>
</template>

<style scoped>
.target {
  position: fixed;
  z-index: 20;
  inset: 10px;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: 12px;
  background: rgb(11 14 19 / 88%);
  font-size: 18px;
  pointer-events: none;
}
</style>
