export const recordsApi = {}
