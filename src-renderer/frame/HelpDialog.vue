<script setup lang="ts">
import ModalDialog from '@renderer/components/ModalDialog.vue'
import { activeShortcuts } from '@renderer/composables/shortcuts'
import { about } from '@renderer/preferences'

const capitalized = (key: string): string => key.replace(/\b[a-z]$/, (last) => last.toUpperCase())
</script>

<template>
  <ModalDialog title="Keyboard shortcuts" wide>
    <dl class="keys">
      <div v-for="({ keys, label }, index) in activeShortcuts" :key="index" class="row">
        <dt class="grow">{{ label }}</dt>
        <dd class="row tight">
          <kbd v-for="key in [keys].flat()" :key="key">{{ capitalized(key) }}</kbd>
        </dd>
      </div>
    </dl>
    <hr />
    <dl class="facts">
      <dt>Version</dt>
      <dd>{{ about.version }}</dd>
      <dt>Data folder</dt>
      <dd>{{ about.dataDir }}</dd>
      <dt>Log file</dt>
      <dd>{{ about.logFile }}</dd>
    </dl>
  </ModalDialog>
</template>

<style scoped>
.keys {
  columns: 2;
  column-gap: 40px;
  line-height: 26px;
}
</style>
