// The real tools, with the plugins from their source.

import { buildSync } from 'esbuild';
import MarkdownIt from 'markdown-it';
import markdownItIRI from '../../lib/markdown-it/index.js';
import remarkIRI from '../../lib/remark/index.js';

// unified ships as ES modules only, which jest does not load.
const [bundle] = buildSync({
  stdin: {
    contents: `export { unified } from 'unified';
      export { default as remarkParse } from 'remark-parse';
      export { default as remarkGfm } from 'remark-gfm';
      export { default as remarkRehype } from 'remark-rehype';
      export { default as remarkStringify } from 'remark-stringify';
      export { default as rehypeStringify } from 'rehype-stringify';`,
    resolveDir: __dirname,
  },
  bundle: true,
  platform: 'node',
  globalName: 'tools',
  format: 'iife',
  write: false,
}).outputFiles;

export const { unified, remarkParse, remarkGfm, remarkRehype, remarkStringify, rehypeStringify } =
  new Function('require', `${bundle.text}\nreturn tools;`)(require);

export function markdownIt(settings, ...plugins) {
  const md = new MarkdownIt(settings);
  for (const plugin of plugins) md.use(...plugin);
  return (markdown) => md.render(markdown).trim();
}

export function remark(...plugins) {
  const processor = unified()
    .use(remarkParse)
    .use(plugins)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeStringify, {
      allowDangerousHtml: true,
      characterReferences: { useNamedReferences: true },
    });
  return (markdown) => String(processor.processSync(markdown));
}

/** Each as `[name, render with the plugin, render without it]`. */
export function toolsWith(options) {
  const [forMarkdownIt, forRemark] = [markdownItIRI, remarkIRI].map((plugin) => [plugin, options]);
  const withLinkify = { html: true, linkify: true };
  return [
    ['markdown-it', markdownIt({ html: true }, forMarkdownIt), markdownIt({ html: true })],
    ['markdown-it with linkify', markdownIt(withLinkify, forMarkdownIt), markdownIt(withLinkify)],
    ['remark', remark(forRemark), remark()],
    ['remark after gfm', remark(remarkGfm, forRemark), remark(remarkGfm)],
    ['remark before gfm', remark(forRemark, remarkGfm), remark(remarkGfm)],
  ];
}

/** A paragraph's HTML with each link as `⟨text⟩`, or `⟨text→target⟩` where the two differ. */
export function outline(html) {
  return html
    .replace(/<a href="([^"]*)">(.*?)<\/a>/g, (_, target, text) =>
      target === text ? `⟨${text}⟩` : `⟨${text}→${target}⟩`,
    )
    .replace(/^<p>|<\/p>$/g, '');
}
