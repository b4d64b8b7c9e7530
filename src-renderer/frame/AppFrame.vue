<script setup lang="ts">
import { nextTick, ref, watchEffect } from 'vue'
import { useRouter } from 'vue-router'
import type { MenuCommand } from '@shared/api/bridge'
import { SECTIONS } from '@shared/sections'
import { desktop } from '@renderer/api'
import { useShortcuts } from '@renderer/composables/shortcuts'
import { changeBrightness, preferences } from '@renderer/preferences'
import DiscardDialog from './DiscardDialog.vue'
import FileOpener from './FileOpener.vue'
import HelpDialog from './HelpDialog.vue'
import RunStatus from './RunStatus.vue'
import SideBar from './SideBar.vue'
import ToastList from './ToastList.vue'

const BRIGHTNESS_STEP_PERCENT = 10

const router = useRouter()
const main = ref<HTMLElement>()
const opener = ref<InstanceType<typeof FileOpener>>()
const helping = ref(false)

const actions = {
  'open-file': () => opener.value?.choose(),
  dimmer: () => changeBrightness(-BRIGHTNESS_STEP_PERCENT),
  brighter: () => changeBrightness(BRIGHTNESS_STEP_PERCENT),
  shortcuts: () => (helping.value = true)
}
desktop?.onMenu((command: MenuCommand) =>
  command.type === 'go' ? router.push(command.path) : actions[command.type]()
)
useShortcuts([
  ...SECTIONS.map(({ key, title, path }) => ({
    keys: `Alt+${key}`,
    label: title,
    run: () => router.push(path)
  })),
  { keys: 'Ctrl+o', label: 'Open a file', run: actions['open-file'] },
  { keys: 'F7', label: 'Dim the screen', run: actions.dimmer, repeat: true },
  { keys: 'F8', label: 'Brighten the screen', run: actions.brighter, repeat: true },
  { keys: ['F1', '?'], label: 'This list', run: actions.shortcuts }
])

watchEffect(() =>
  document.body.style.setProperty('--brightness', String(preferences.brightnessPercent / 100))
)

// The keyboard follows the user to a new screen, unless that screen has placed the focus itself.
router.afterEach(async () => {
  await nextTick()
  if (!main.value?.contains(document.activeElement)) main.value?.focus()
})
</script>

<template>
  <div class="frame">
    <SideBar @help="helping = true"><RunStatus /></SideBar>
    <main ref="main" tabindex="-1"><RouterView /></main>
  </div>
  <FileOpener ref="opener" />
  <DiscardDialog />
  <HelpDialog v-if="helping" @close="helping = false" />
  <ToastList />
  <div v-if="preferences.brightnessPercent < 100" class="dimmer" />
</template>

<style scoped>
.frame {
  display: grid;
  grid-template: 100vh / 184px minmax(0, 1fr);
}
.dimmer {
  position: fixed;
  z-index: 100;
  inset: 0;
  background: #000;
  opacity: calc(1 - var(--brightness));
  pointer-events: none;
}
</style>
