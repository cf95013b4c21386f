import plugin from '../../lib/remark/index.js';
import { outline, remark, remarkGfm, remarkParse, remarkStringify, unified } from './tools.js';

const gfm = unified().use(remarkParse).use(remarkGfm).freeze();
const withPlugin = gfm().use(plugin).freeze();

const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];
const linksOf = (tree) =>
  descendants(tree)
    .filter(({ type }) => type === 'link')
    .map(({ url, children }) => [children[0].value, url]);

describe('positions', () => {
  test.each([
    ['请看https://a.com/b，然后', ['请看', 'https://a.com/b', '，然后']],
    [
      '> b &amp;amp; \\* \r\n>  https://a.com/c\\_d?e&amp;f \n> &#x1F600; b.com',
      ['b &amp;amp; \\* \r\n', 'https://a.com/c\\_d?e&amp;f', '\n> &#x1F600; ', 'b.com'],
    ],
    ['- b\n\tc\0 a.com/_d_/e', ['b\n\tc\0 ', 'a.com/_d_/e']],
    ['b <https://例え.jp>', ['b ', '<https://例え.jp>']],
  ])('of %j', (source, written) => {
    const { children } = descendants(withPlugin.parse(source)).find(
      ({ type }) => type === 'paragraph',
    );
    const slices = children.map(({ position }) =>
      source.slice(position.start.offset, position.end.offset),
    );
    expect(slices).toEqual(written);
    for (const { line, column, offset } of children.flatMap((node) =>
      Object.values(node.position),
    )) {
      const lines = source.slice(0, offset).split('\n');
      expect([line, column]).toEqual([lines.length, lines.at(-1).length + 1]);
    }
  });

  test('are those that remark-gfm gives, where both find the same link', () => {
    const source = '\uFEFF# b\n\n*c* https://a.com/d e\nf <https://a.com/>';
    expect(withPlugin.parse(source)).toEqual(gfm.parse(source));
  });
});

test('it cuts anew the links of a tree that remark-gfm has parsed without it', () => {
  const tree = gfm.parse('访问www.a.com，https://a.com/bです [a.com](http://a.com) <ann@a.com>');
  expect(linksOf(unified().use(plugin).runSync(tree))).toEqual([
    ['www.a.com', 'https://www.a.com/'],
    ['https://a.com/b', 'https://a.com/b'],
    ['a.com', 'http://a.com'],
    ['ann@a.com', 'mailto:ann@a.com'],
  ]);
});

test('a second pass changes nothing', () => {
  const source = 'a.com, a\\.com, https://a.com/b <https://例え.jp> https://a.com/caf%C3%A9';
  const tree = withPlugin.parse(source);
  expect(withPlugin.runSync(structuredClone(tree), source)).toEqual(tree);
});

test('a plugin before it cannot break an address', () => {
  const dashes = () => (tree) => {
    for (const node of tree.children[0].children) node.value &&= node.value.replace('--', '–');
  };
  expect(outline(remark(dashes, plugin)('https://a.com/b--c --'))).toBe('⟨https://a.com/b--c⟩ –');
});

test('a footnote call ends a link', () => {
  const tree = withPlugin.parse('https://a.com/b[^1]\n\n[^1]: c');
  expect(tree.children[0].children.map(({ type }) => type)).toEqual(['link', 'footnoteReference']);
});

test('no link is put into an anchor of MDX', () => {
  const anchor = { type: 'mdxJsxTextElement', name: 'a', children: [] };
  anchor.children.push({ type: 'text', value: 'a.com' });
  const tree = { type: 'root', children: [anchor, { type: 'text', value: 'b.com' }] };
  expect(linksOf(unified().use(plugin).runSync(tree))).toEqual([['b.com', 'https://b.com/']]);
});

test('remark-stringify escapes an address that is no link, and nothing else', () => {
  const source = 'a\\.com, https\\://a.com, b.js, [a.com](/b), `a.com` and <https://a.com/>.\n';
  const format = unified().use(remarkParse).use(plugin).use(remarkStringify);
  expect(String(format.processSync(source))).toBe(source);
});

test.each([
  'https://a.com/__b__.html?c&d，**e**',
  'https://例え.jp/caf%C3%A9です and ann@a.com',
  'https://xn--80ak6aa92e.com <https://a.com/b>',
  'https\\://a.com is no link',
  'a\\.com, www\\.a.com/b_c and *ann\\@a.com* are none, but [b.com](/c) and b.com are',
])('what remark-stringify writes of %j renders the same, and is stable', (source) => {
  const format = withPlugin().use(remarkStringify);
  const render = remark(remarkGfm, plugin);
  const written = String(format.processSync(source));
  expect(render(written)).toBe(render(source));
  expect(String(format.processSync(written))).toBe(written);
});
