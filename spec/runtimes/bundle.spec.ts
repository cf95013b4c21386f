import { buildSync } from 'esbuild';
import { runInNewContext } from 'node:vm';
import { useProject } from './support/engines.js';

const project = useProject();

/** Bundles for the browser, where an import from Node is an error. Gives the code and its sources. */
function bundle(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: project.folder },
    absWorkingDir: project.folder,
    bundle: true,
    minify: true,
    platform: 'browser',
    metafile: true,
    write: false,
  });
  const sources = Object.keys(metafile.inputs).filter((path) => path !== '<stdin>');
  return { code: outputFiles[0].text, sources };
}

/** Runs code in a realm that has nothing of Node's. */
const resultOf = (code) => runInNewContext(`${code}; result`, { URL, URLSearchParams });

test.each([
  ['import', "import * as root from 'iri-url';"],
  ['require', "const root = require('iri-url');"],
])('by %s, the root entry pulls in nothing from Node, nor from another entry', (_, load) => {
  const { code, sources } = bundle(
    `${load} globalThis.result = root.toURI(root.IRI.fromURI('http://xn--r8jz45g.jp/%C3%A9'));`,
  );
  const ownSource =
    /^node_modules\/iri-url\/dist\/esm\/(index\.js|(base|percent|host|syntax|url|mapping|iri)\/)/;
  expect(sources.filter((path) => !ownSource.test(path))).toEqual([]);
  expect(resultOf(code)).toBe('http://xn--r8jz45g.jp/%C3%A9');
});

test('a bare import of iri-url/unorm survives', () => {
  const use = "import { toIRI } from 'iri-url'; globalThis.result = toIRI('/%C3%A9/e%CC%81');";
  const withoutNFC = (source) =>
    resultOf(
      `String.prototype.normalize = function () { return this + ''; }; ${bundle(source).code}`,
    );
  expect(() => withoutNFC(use)).toThrow("import 'iri-url/unorm'");
  expect(withoutNFC(`import 'iri-url/unorm'; ${use}`)).toBe('/é/e%CC%81');
});

test('a bare import of iri-url/idna survives', () => {
  const use = "import { IRI } from 'iri-url'; globalThis.result = new IRI('ws://É').uriHost;";
  const withoutURL = (source) => runInNewContext(`${bundle(source).code}; result`);
  expect(() => withoutURL(use)).toThrow("import 'iri-url/idna'");
  expect(withoutURL(`import 'iri-url/idna'; ${use}`)).toBe('xn--9ca');
});
