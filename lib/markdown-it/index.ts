import type { MarkdownIt } from 'markdown-it';
import { authoredTarget } from '../markdown/anchor.js';
import type { MarkdownOptions } from '../markdown/options.js';
import { keepMarkOfAddress, readAutolink } from './inline-rules.js';
import { isolateLinks, linkifyTokens } from './linkify.js';

export type { MarkdownOptions };

/**
 * For `md.use(plugin)`. It stands in for markdown-it's linkifier, whatever the option `linkify`
 * says. A link's target is its `uriHref`, and its text is safe to read.
 */
export default function markdownItIRI(markdownIt: object, options?: MarkdownOptions): void {
  // The published types name no package, as markdown-it 14 has no types of its own.
  const md = markdownIt as MarkdownIt;
  const settings = { ...options };

  md.inline.ruler.at('linkify', keepMarkOfAddress);
  md.inline.ruler.at('autolink', (state, silent) => readAutolink(state, silent, settings));
  md.core.ruler.at('linkify', (state) => linkifyTokens(state, settings));
  md.core.ruler.after('linkify', 'isolate_links', isolateLinks);
  md.enable('linkify');

  const normalizeLink = md.normalizeLink.bind(md);
  md.normalizeLink = (destination) => normalizeLink(authoredTarget(destination));
}
