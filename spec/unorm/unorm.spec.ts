import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { toIRI } from '../../lib/index.js';
import { check, soup } from '../support/property.js';

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    write: false,
    globalName: 'exported',
    // The list in package.json names the built files, not these.
    ignoreAnnotations: true,
  }).outputFiles[0].text;

// Two bundles, as the entries are, which share only the global object.
const UNORM = bundle("import '../../lib/unorm/index.js';");
const LIBRARY = bundle(`
  export * from '../../lib/index.js';
  export { normalizeText } from '../../lib/base/nfc.js';`);

/** Runs scripts in a realm of their own, and gives the library that was loaded there. */
function load(...scripts) {
  const realm = { URL, URLSearchParams };
  const results = scripts.map((script) => runInNewContext(`${script};this.exported`, realm));
  return results[scripts.indexOf(LIBRARY)];
}

describe.each([
  ['is missing', 'delete String.prototype.normalize'],
  ['does nothing', 'String.prototype.normalize = function () { return `${this}`; }'],
])('where normalize %s', (_, breakEngine) => {
  test('what needs NFC throws an error that names the import', () => {
    const library = load(breakEngine, LIBRARY);
    expect(() => library.toIRI('/%C3%A9')).toThrow("import 'iri-url/unorm'");
    expect(() => library.IRI.fromURI('a:%C3%A9')).toThrow("import 'iri-url/unorm'");
  });

  test('the class and toURI need no NFC', () => {
    const { IRI, toURI } = load(breakEngine, LIBRARY);
    const iri = new IRI('e\u0301', 'https://BÜCHER.example');
    iri.searchParams.set('q', '東');
    expect(iri.href).toBe('https://bücher.example/e\u0301?q=東');
    expect(iri.equals(toURI(iri))).toBe(true);
  });

  test.each([
    ['before', [UNORM, LIBRARY]],
    ['after', [LIBRARY, UNORM]],
    ['after a call failed in', [LIBRARY, "try { exported.toIRI('%C3%A9') } catch {}", UNORM]],
  ])('the entry works when loaded %s the library', (_, scripts) => {
    expect(load(breakEngine, ...scripts).toIRI('/%C3%A9/e%CC%81')).toBe('/é/e%CC%81');
  });

  test('the entry gives the answers of a working engine', () => {
    const library = load(breakEngine, UNORM, LIBRARY);
    const pieces = [...'aeé/東\u0301\u0323\u0338<\u212B\u1100\u1161\u11A8한\u0958ﬁ\u{2F800}'];
    check(
      fc.property(soup(pieces), (text) => {
        expect(library.normalizeText(text, 'NFC')).toBe(text.normalize('NFC'));
        expect(library.normalizeText(text, 'NFD')).toBe(text.normalize('NFD'));
        expect(library.toIRI(encodeURI(text))).toBe(toIRI(encodeURI(text)));
      }),
      500,
    );
  });
});

test('an engine’s own normalize comes first', () => {
  // U+1DF9 is newer than the tables of `unorm`, which would leave these marks in their order.
  expect(load(UNORM, LIBRARY).normalizeText('x\u0301\u1DF9', 'NFD')).toBe('x\u1DF9\u0301');
});
