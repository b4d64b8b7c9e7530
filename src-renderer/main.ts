import './no-eval'
import '@fontsource-variable/inter'
import './styles/tokens.css'
import './styles/base.css'
import './styles/controls.css'
import './styles/layout.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { messageOf, stackOf } from '@shared/errors'
import { api } from './api'
import AppFrame from './frame/AppFrame.vue'
import { loadPreferences } from './preferences'
import { router } from './router'
import { toast } from './toasts'

/** An error that no screen caught is still shown, and logged. */
function report(error: unknown): void {
  console.error(error)
  toast(messageOf(error), 'error')
  api.app.logError({ message: stackOf(error).slice(0, 10_000) }).catch(() => undefined)
}

const app = createApp(AppFrame).use(createPinia()).use(router)
app.config.errorHandler = report
router.onError(report)
window.addEventListener('unhandledrejection', ({ reason }) => report(reason))

// A foot switch held down must count as one press, on whichever button has the focus.
window.addEventListener('keydown', (event) => {
  const typing = event.target instanceof HTMLTextAreaElement
  if (event.repeat && event.key === 'Enter' && !typing) event.preventDefault()
})

// The brightness is known before the first paint, so that a dark room is never lit.
void loadPreferences()
  .catch(report)
  .then(() => app.mount('#app'))
