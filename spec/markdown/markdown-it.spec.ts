import MarkdownIt from 'markdown-it';
import plugin from '../../lib/markdown-it/index.js';
import { outline } from './tools.js';

const outlineOf = (md, markdown) => outline(md.renderInline(markdown));

test.each(['commonmark', 'zero'])('it links under the preset %s', (preset) => {
  expect(outlineOf(new MarkdownIt(preset).use(plugin), 'https://a.com/__b__')).toBe(
    '⟨https://a.com/__b__⟩',
  );
});

test('with the rule linkify disabled, it only mends the links that are written as such', () => {
  const md = new MarkdownIt().use(plugin).disable('linkify');
  expect(outlineOf(md, 'a.com <https://xn--80ak6aa92e.com/>')).toBe(
    'a.com ⟨https://xn--80ak6aa92e.com/⟩',
  );
  expect(md.render('\u202E<https://a.com/>')).toContain(' dir="ltr">');
});

test('the typographer changes the text round a link, and neither the link nor an escape', () => {
  const md = new MarkdownIt({ typographer: true }).use(plugin);
  const address = "https://a.com/it's--b...c(c)";
  expect(outlineOf(md, `"${address}" -- \\"d\\" <${address}>`)).toBe(
    `“⟨${address}⟩” – &quot;d&quot; ⟨${address}⟩`,
  );
});

test("the user's validateLink has the last word, on the target", () => {
  const md = new MarkdownIt().use(plugin);
  md.validateLink = (target) => !target.includes('xn--');
  expect(outlineOf(md, '例え.jp <https://例え.jp> https://a.com/')).toBe(
    '例え.jp &lt;https://例え.jp&gt; ⟨https://a.com/⟩',
  );
});

test("its tokens are those of markdown-it's own linkifier", () => {
  const markdown = '*b https://a.com/c d* <https://a.com/e>';
  expect(new MarkdownIt().use(plugin).parse(markdown, {})).toEqual(
    new MarkdownIt({ linkify: true }).parse(markdown, {}),
  );
});

test("another plugin's syntax is not read inside an address", () => {
  const md = new MarkdownIt().use(plugin);
  md.inline.ruler.before('escape', 'dollar', (state) => {
    if (state.src[state.pos] !== '$') return false;
    state.pending += '€';
    state.pos++;
    return true;
  });
  expect(outlineOf(md, '$ https://a.com/?$top=1')).toBe('€ ⟨https://a.com/?$top=1⟩');
});
