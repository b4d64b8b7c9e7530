export const benchesApi = {}
