export type { Reference } from '../syntax/reference.js';
export { fromFilePath } from './from-file-path.js';
export type { FilePathOptions } from './options.js';
export { toFilePath } from './to-file-path.js';
