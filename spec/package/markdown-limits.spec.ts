import { runInHeap } from '../support/heap.js';

const COUNTERS = {
  'markdown-it': `const md = require('markdown-it')({ html: true }).use(require('iri-url/markdown-it'));
    const countLinks = (text) => md.render(text).split('</a>').length - 1;`,
  remark: `const { unified } = await import('unified');
    const { default: remarkParse } = await import('remark-parse');
    const processor = unified().use(remarkParse).use(require('iri-url/remark'));
    const countLinks = (text) =>
      processor.parse(text).children[0].children.filter(({ type }) => type === 'link').length;`,
};

describe.each(Object.keys(COUNTERS))('%s, in a heap of 512 MB', (tool) => {
  test.each([
    ['a line of 2 Mi units that is all links', `'a.co/bc '.repeat(Mi / 4)`, 2 ** 18],
    ['a longer line, and one after it', `'a.co/bc '.repeat(Mi / 4) + 'd\\nb.com'`, 1],
    ['an address of 64 Ki units', `'https://a.com/'.padEnd(64 * Ki, '_é')`, 1],
    ['a longer address', `'https://a.com/'.padEnd(64 * Ki + 1, 'b')`, 0],
    ['one that its scheme makes longer', `'a.com/'.padEnd(64 * Ki, 'b')`, 0],
    ['a longer autolink', `'<https://a.com/'.padEnd(Mi, 'b') + '>'`, 0],
    ['a refused autolink that grows', `'<https://1.2.3.999/'.padEnd(64 * Ki, '\\\\') + '>'`, 0],
    ['a mailbox that never ends', `'<a@' + 'b.'.repeat(Mi / 4)`, 0],
    ['marks in no address', `'a=b:c\\n'.repeat(16 * Ki)`, 0],
  ])('%s', (_, text, links) => {
    const code = `(async () => {
      const [Ki, Mi] = [2 ** 10, 2 ** 20];
      ${COUNTERS[tool]}
      console.log(countLinks(${text}));
    })();`;
    expect(Number(runInHeap(512, code))).toBe(links);
  });
});
