<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import { Plus } from '@lucide/vue'

const props = defineProps<{ noun: string; taken: string[]; suggestions?: string[] }>()
const emit = defineEmits<{ add: [name: string] }>()

const name = ref('')
const list = useId()
const usable = computed(
  () => /^[\p{L}\p{N}]\S*$/u.test(name.value) && !props.taken.includes(name.value)
)

function add(): void {
  if (!usable.value) return
  emit('add', name.value)
  name.value = ''
}
</script>

<template>
  <div class="row">
    <input
      v-model.trim="name"
      :list="list"
      :aria-label="`Name of a new ${noun}`"
      :placeholder="`New ${noun}: choose or type`"
      autocomplete="off"
      @keydown.enter.prevent="add"
    />
    <datalist :id="list">
      <option
        v-for="each in suggestions?.filter((id) => !taken.includes(id))"
        :key="each"
        :value="each"
      />
    </datalist>
    <button type="button" :disabled="!usable" @click="add"><Plus /> Add {{ noun }}</button>
    <small v-if="name && !usable" class="muted">Use one word that is not yet taken.</small>
  </div>
</template>

<style scoped>
input {
  width: 220px;
}
</style>
