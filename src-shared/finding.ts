/** A remark on a spec, an EDID or a bench. It is never a verdict on the panel. */
export interface Finding {
  code: string
  /** The result ids or fields that it concerns. */
  ids: string[]
  message: string
}
