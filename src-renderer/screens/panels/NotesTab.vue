<script setup lang="ts">
import type { Spec } from '@shared/spec/schema'

defineProps<{ spec: Spec }>()
</script>

<template>
  <table v-if="spec.reliability.length">
    <thead>
      <tr>
        <th>Reliability test</th>
        <th>Conditions</th>
        <th>Section</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="test in spec.reliability" :key="test.id">
        <td>{{ test.title }}</td>
        <td>{{ test.conditions }}</td>
        <td>{{ test.section }}</td>
      </tr>
    </tbody>
  </table>
  <ul v-if="spec.notes.length">
    <li v-for="(note, index) in spec.notes" :key="index">
      {{ note.text }} <span v-if="note.section" class="muted">(section {{ note.section }})</span>
    </li>
  </ul>
  <template v-if="spec.edid">
    <h3>EDID</h3>
    <pre>{{ spec.edid.replace(/../g, '$& ').replace(/(.{47}) /g, '$1\n') }}</pre>
  </template>
  <p v-if="!spec.reliability.length && !spec.notes.length && !spec.edid" class="muted">
    This spec has no reliability tests, notes or EDID.
  </p>
</template>
