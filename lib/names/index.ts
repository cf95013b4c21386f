export type { LegacyDecoder } from './legacy-decoder.js';
export { NameIndex } from './name-index.js';
export type { LookupResult, LookupStep, NameIndexOptions } from './types.js';
