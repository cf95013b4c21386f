import type { MarkdownOptions } from '../markdown/options.js';
/**
 * For `unified().use(remarkParse).use(plugin)`, with or without remark-gfm. It links bare
 * addresses. A link's target is its `uriHref`, and its text is safe to read.
 */
declare function remarkIRI(this: unknown, options?: MarkdownOptions): void;
declare namespace remarkIRI {
    export type { MarkdownOptions };
}
export = remarkIRI;
