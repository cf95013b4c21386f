import type { MarkdownOptions } from '../markdown/options.js';
export type { MarkdownOptions };
/**
 * For `unified().use(remarkParse).use(plugin)`, with or without remark-gfm. It links bare
 * addresses. A link's target is its `uriHref`, and its text is safe to read.
 */
export default function remarkIRI(this: unknown, options?: MarkdownOptions): void;
