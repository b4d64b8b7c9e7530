import { createRouter, createWebHashHistory } from 'vue-router'
import HomeScreen from './screens/home/HomeScreen.vue'

const underPanels = { section: '/panels' }

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', component: HomeScreen },
    { path: '/run', component: () => import('./screens/wizard/WizardScreen.vue') },
    { path: '/import', component: () => import('./screens/import/ImportScreen.vue') },
    { path: '/runs', component: () => import('./screens/runs/RunsScreen.vue') },
    { path: '/runs/:id', component: () => import('./screens/results/ResultsScreen.vue') },
    { path: '/lots/:lot?', component: () => import('./screens/lots/LotsScreen.vue') },
    { path: '/panels/:model?', component: () => import('./screens/panels/PanelsScreen.vue') },
    {
      path: '/specs/edit',
      component: () => import('./screens/spec-editor/SpecEditorScreen.vue'),
      meta: underPanels
    },
    {
      path: '/specs/import',
      component: () => import('./screens/review/ReviewScreen.vue'),
      meta: underPanels
    },
    { path: '/plans', component: () => import('./screens/plans/PlansScreen.vue') },
    { path: '/generator', component: () => import('./screens/generator/GeneratorScreen.vue') },
    { path: '/bringup', component: () => import('./screens/bringup/BringupScreen.vue') },
    { path: '/benches', component: () => import('./screens/benches/BenchesScreen.vue') },
    {
      path: '/benches/validate',
      component: () => import('./screens/benches/ValidationScreen.vue'),
      meta: { section: '/benches' }
    },
    { path: '/doctor', component: () => import('./screens/doctor/DoctorScreen.vue') },
    { path: '/settings', component: () => import('./screens/settings/SettingsScreen.vue') },
    { path: '/:unknown(.*)', redirect: '/' }
  ]
})
