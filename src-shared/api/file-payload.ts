/** A file on its way to or from a screen. The API carries JSON only, hence base64. */
export interface FilePayload {
  name: string
  base64: string
}

export const UPLOAD_LIMIT_MB = 100
