export type { Reference } from '../base/arguments.js';
export { forText } from './for-text.js';
export { findLinks } from './find-links.js';
export type { Link, LinkKind } from './link.js';
export type { FindLinksOptions } from './options.js';
