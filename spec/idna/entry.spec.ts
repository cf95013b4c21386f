import { buildSync } from 'esbuild';
import { runInNewContext } from 'node:vm';
import { ROOT } from '../support/project.js';

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    write: false,
    globalName: 'exported',
  }).outputFiles[0].text;

// Two bundles, as the entries are, which share only the global object.
const IDNA = bundle("import 'iri-url/idna';");
const LIBRARY = bundle(`
  export * from 'iri-url';
  export { display } from 'iri-url/text';
  export { normalize } from 'iri-url/reference';`);

/** Runs scripts in a realm with only these globals, and gives the library that was loaded there. */
function load(globals, ...scripts) {
  const realm = { ...globals };
  const results = scripts.map((script) => runInNewContext(`${script};this.exported`, realm));
  return results[scripts.indexOf(LIBRARY)];
}

test('with no URL and no import, a host that needs IDNA throws an error that names it', () => {
  const { IRI } = load({}, LIBRARY);
  expect(new IRI('https://bücher.example').uriHost).toBe('xn--bcher-kva.example');
  expect(() => IRI.canParse('https://BÜCHER.example')).toThrow("import 'iri-url/idna'");
});

test.each([
  ['before', [IDNA, LIBRARY]],
  ['after', [LIBRARY, IDNA]],
  ['after a call failed in', [LIBRARY, "try { new exported.IRI('ws://É') } catch {}", IDNA]],
])('it serves every entry when loaded %s the library', (_, scripts) => {
  const { IRI, toURI, display, normalize } = load({}, ...scripts);
  expect(new IRI('ws://É').href).toBe('ws://é/');
  expect(IRI.canParse('ws://1.\u05D0')).toBe(false);
  expect(toURI('https://BÜCHER.example/')).toBe('https://xn--bcher-kva.example/');
  expect(display('https://xn--fa-hia.de/')).toContain('faß.de');
  expect(normalize('https://BÜCHER.example/')).toBe(normalize('https://bücher.example/'));
});

test('it takes the place of the engine’s IDNA, for a remembered base too', () => {
  // An engine whose tables are older, as Node 20's are.
  class OldURL extends URL {
    constructor(input) {
      super(input.replace('\u1E9E', 'ss'));
    }
  }
  const resolve = "this.hosts.push(new this.IRI('a', 'https://FA\u1E9E.de/').host)";
  const hosts = [];
  load({ URL: OldURL, hosts }, LIBRARY, 'this.IRI = exported.IRI', resolve, resolve, IDNA, resolve);
  expect(hosts).toEqual(['fass.de', 'fass.de', 'faß.de']);
});

test('the tables are unpacked on first use, and once', () => {
  const sizes = [];
  class Watched extends Uint8Array {
    constructor(...args) {
      super(...args);
      if (this.length > 0x30000) sizes.push(this.length);
    }
  }
  const { IRI } = load({ Uint8Array: Watched }, IDNA, LIBRARY);
  new IRI('https://bücher.example');
  expect(sizes).toHaveLength(0);
  new IRI('https://É.example');
  new IRI('https://Ü.example');
  expect(sizes).toHaveLength(1);
});
