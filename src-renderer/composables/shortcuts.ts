import { onMounted, onUnmounted, shallowReactive } from 'vue'
import { unlessScanned, watchForScan } from './scanner'

export interface Shortcut {
  /** As `KeyboardEvent.key` names it, or Space, after any of Ctrl+ and Alt+: `r`, `Ctrl+s`, `F2`. */
  keys: string | string[]
  /** For the list that ? opens. */
  label: string
  run(event: KeyboardEvent): unknown
  when?(): boolean
  /** Lets a held key act again and again, as for stepping a level. */
  repeat?: boolean
  /** For a character that gives an answer: it does nothing as part of a scanned barcode. */
  alone?: boolean
}

export const activeShortcuts = shallowReactive(new Set<Shortcut>())

const TEXT_ENTRY = 'textarea, select, input:not([type=checkbox], [type=radio], [type=range])'
const CONTROL = 'button, a[href], summary, input, [role=tab]'
const ARROW_CONTROL = 'input, [role=tab], [role=application]'

function nameOf(event: KeyboardEvent): string {
  const modifiers = `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.altKey ? 'Alt+' : ''}`
  // Option on a Mac, and the digit row of some layouts, change the character but not the key.
  const physical = event.altKey ? /^(?:Key|Digit)(.)$/.exec(event.code)?.[1] : undefined
  return (modifiers + (physical ?? (event.key === ' ' ? 'Space' : event.key))).toLowerCase()
}

/** True where the focused element has its own use for the key. */
function belongsToTarget({ target, key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false
  if (ctrlKey || metaKey || altKey || /^(F\d+|Escape)$/.test(key)) return false
  if (target.matches(TEXT_ENTRY)) return true
  if (key === 'Enter' || key === ' ') return target.matches(CONTROL)
  return /^(Arrow|Home|End|Page)/.test(key) && target.matches(ARROW_CONTROL)
}

window.addEventListener('keydown', (event) => {
  const isTyping = event.target instanceof Element && event.target.matches(TEXT_ENTRY)
  if (!isTyping) watchForScan(event)
  if (event.defaultPrevented || !event.key || belongsToTarget(event)) return
  if (document.querySelector('dialog[open]')) return
  // Alt and the keypad spell a character on Windows, and some scanners type that way.
  if (event.altKey && event.code.startsWith('Numpad')) return
  const name = nameOf(event)
  const shortcut = [...activeShortcuts]
    .reverse()
    .find(
      ({ keys, when }) =>
        [keys].flat().some((key) => key.toLowerCase() === name) && (when?.() ?? true)
    )
  if (!shortcut) return
  event.preventDefault()
  if (event.repeat && !shortcut.repeat) return
  if (shortcut.alone) unlessScanned(() => activeShortcuts.has(shortcut) && shortcut.run(event))
  else shortcut.run(event)
})

/** Keys that act while the calling component is on screen, and no dialog is. */
export function useShortcuts(shortcuts: Shortcut[]): void {
  onMounted(() => shortcuts.forEach((shortcut) => activeShortcuts.add(shortcut)))
  onUnmounted(() => shortcuts.forEach((shortcut) => activeShortcuts.delete(shortcut)))
}
