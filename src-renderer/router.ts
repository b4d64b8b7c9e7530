import type { Component } from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'

const screens = import.meta.glob<Component>('./screens/*/*Screen.vue')
const screen = (file: string) => screens[`./screens/${file}Screen.vue`] ?? { render: () => null }
const underPanels = { section: '/panels' }

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', component: screen('home/Home') },
    { path: '/run', component: screen('wizard/Wizard') },
    { path: '/import', component: screen('import/Import') },
    { path: '/runs', component: screen('runs/Runs') },
    { path: '/runs/:id', component: screen('results/Results') },
    { path: '/lots/:lot?', component: screen('lots/Lots') },
    { path: '/panels/:model?', component: screen('panels/Panels') },
    { path: '/specs/edit', component: screen('spec-editor/SpecEditor'), meta: underPanels },
    { path: '/specs/import', component: screen('review/Review'), meta: underPanels },
    { path: '/plans', component: screen('plans/Plans') },
    { path: '/generator', component: screen('generator/Generator') },
    { path: '/bringup', component: screen('bringup/Bringup') },
    { path: '/benches', component: screen('benches/Benches') },
    { path: '/doctor', component: screen('doctor/Doctor') },
    { path: '/settings', component: screen('settings/Settings') },
    { path: '/:unknown(.*)', redirect: '/' }
  ]
})
