import type { Directive } from 'vue'

/** Takes the focus on appearing, which `autofocus` does only once in a page's life. */
export const vFocus: Directive<HTMLElement, boolean | undefined> = {
  mounted(element, { value = true }) {
    if (value) element.focus()
  }
}
