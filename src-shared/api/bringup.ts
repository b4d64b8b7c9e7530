export const bringupApi = {}
