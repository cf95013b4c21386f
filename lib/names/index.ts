export {
  NameIndex,
  type LookupResult,
  type LookupStep,
  type NameIndexOptions,
} from './name-index.js';
export type { SegmentDecoder } from './segment.js';
