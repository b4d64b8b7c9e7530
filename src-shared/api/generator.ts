export const generatorApi = {}
