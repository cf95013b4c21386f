export type { LegacyDecoder } from '../mapping/legacy-decoder.js';
export type { Reference } from '../checks/arguments.js';
export { forDocument, type ForDocumentOptions } from './for-document.js';
export { fromBytes } from './from-bytes.js';
export { fromLegacyURI } from './from-legacy-uri.js';
export { legacyDecoder } from './legacy-decoder.js';
export { toLegacyURI } from './to-legacy-uri.js';
