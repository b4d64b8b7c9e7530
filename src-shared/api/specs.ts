export const specsApi = {}
