import type { Root } from 'mdast';
import type { Processor } from 'unified';
import type { MarkdownOptions } from '../markdown/options.js';
import { linkTree } from './link-tree.js';
import { parserForAddresses } from './parser.js';
import { keepTextUnlinked } from './stringify.js';

export type { MarkdownOptions };

const linkedTrees = new WeakSet<Root>();

/**
 * For `unified().use(remarkParse).use(plugin)`, with or without remark-gfm. It links bare
 * addresses. A link's target is its `uriHref`, and its text is safe to read.
 */
export default function remarkIRI(this: unknown, options?: MarkdownOptions): void;
// The published type names no package, and says that the type of the tree stays as it is.
export default function remarkIRI(this: unknown, options?: MarkdownOptions): unknown {
  const processor = this as Processor;
  const link = (tree: Root, source: string) => {
    if (!linkedTrees.has(tree)) linkTree(tree, source, { ...options });
    linkedTrees.add(tree);
    return tree;
  };

  // As with remark-gfm, the links are there before any plugin reads or changes the text.
  if (processor.parser) {
    const parse = parserForAddresses(processor, processor.parser);
    processor.parser = (source, file) => link(parse(source, file) as Root, source);
  }
  keepTextUnlinked(processor);
  // For a tree that another processor has parsed.
  return (tree: Root, file: unknown) => link(tree, String(file));
}
