export const appApi = {}
