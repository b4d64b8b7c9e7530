<script setup lang="ts">
import {
  Boxes,
  Cable,
  CirclePlay,
  CircuitBoard,
  FileInput,
  Grid3x3,
  History,
  House,
  Keyboard,
  ListChecks,
  Monitor,
  Settings,
  Stethoscope,
  SunDim,
  Volume2,
  VolumeX
} from '@lucide/vue'
import { useRoute } from 'vue-router'
import { SECTIONS } from '@shared/sections'
import icon from '@renderer/icon.svg'
import { preferences } from '@renderer/preferences'

defineEmits<{ help: [] }>()

const ICONS = {
  '/': House,
  '/run': CirclePlay,
  '/import': FileInput,
  '/runs': History,
  '/lots': Boxes,
  '/panels': Monitor,
  '/plans': ListChecks,
  '/generator': Grid3x3,
  '/bringup': CircuitBoard,
  '/benches': Cable,
  '/doctor': Stethoscope,
  '/settings': Settings
}
const route = useRoute()
const isCurrent = (path: string): boolean =>
  path === (route.meta.section ?? `/${route.path.split('/')[1]}`)
</script>

<template>
  <nav aria-label="Screens">
    <p class="brand"><img :src="icon" alt="" width="28" height="28" />Panelbench</p>
    <div class="links scroll">
      <template v-for="({ group, title, path, key }, index) in SECTIONS" :key="path">
        <p v-if="group !== SECTIONS[index - 1]?.group" class="group muted">{{ group }}</p>
        <RouterLink
          :to="path"
          :title="`Alt+${key.toUpperCase()}`"
          :aria-current="isCurrent(path) ? 'page' : undefined"
        >
          <component :is="ICONS[path]" />{{ title }}
        </RouterLink>
      </template>
    </div>
    <slot />
    <div class="tools muted">
      <SunDim />
      <input
        v-model.number="preferences.brightnessPercent"
        class="grow"
        type="range"
        min="10"
        max="100"
        step="10"
        aria-label="Screen brightness"
        title="Screen brightness (F7, F8)"
      />
      <button
        class="quiet small"
        :aria-label="preferences.sound ? 'Turn the sound off' : 'Turn the sound on'"
        title="Sound at each reading"
        @click="preferences.sound = !preferences.sound"
      >
        <component :is="preferences.sound ? Volume2 : VolumeX" />
      </button>
      <button
        class="quiet small"
        aria-label="Keyboard shortcuts"
        title="Keyboard shortcuts (F1)"
        @click="$emit('help')"
      >
        <Keyboard />
      </button>
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  gap: var(--gap-s);
  min-height: 0;
  padding: 0 8px 8px;
  border-right: 1px solid var(--line);
  background: var(--surface);
}
.brand,
.tools,
a {
  display: flex;
  align-items: center;
  gap: 9px;
}
.brand {
  flex: none;
  height: 48px;
  padding: 6px 4px 0;
  font-size: 15px;
  font-weight: 600;
}
.links {
  flex: 1;
}
.group {
  padding: 10px 10px 3px;
  font-size: 10.5px;
  font-weight: 600;
  letter-spacing: 0.07em;
  text-transform: uppercase;
}
a {
  height: 31px;
  padding: 0 10px;
  border-radius: var(--radius);
  color: var(--text);
  text-decoration: none;
  outline-offset: -2px;
}
a:hover {
  background: var(--raised);
}
a[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
}
.tools {
  gap: 2px;
  padding-left: 10px;
}
.tools button {
  padding: 0 5px;
}
</style>
