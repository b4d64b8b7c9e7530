export type DisplayHost = object
