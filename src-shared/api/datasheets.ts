export const datasheetsApi = {}
