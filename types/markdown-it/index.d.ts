import type { MarkdownOptions } from '../markdown/options.js';
export type { MarkdownOptions };
/**
 * For `md.use(plugin)`. It stands in for markdown-it's linkifier, whatever the option `linkify`
 * says. A link's target is its `uriHref`, and its text is safe to read.
 */
export default function markdownItIRI(markdownIt: object, options?: MarkdownOptions): void;
