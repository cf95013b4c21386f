export type { LegacyDecoder } from '../mapping/legacy-decoder.js';
export {
  NameIndex,
  type LookupResult,
  type LookupStep,
  type NameIndexOptions,
} from './name-index.js';
