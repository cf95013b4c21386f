import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../support/project.js';

const BUDGET = 9 * 1024;

function gzippedSize(contents) {
  const stdin = { contents, resolveDir: ROOT };
  const options = { stdin, bundle: true, minify: true, format: 'esm', write: false };
  return gzipSync(buildSync(options).outputFiles[0].contents).length;
}

test('iri-url/links adds no more than its budget to the class', () => {
  const classAlone = "export { IRI } from 'iri-url';";
  const added =
    gzippedSize(`${classAlone} export * from 'iri-url/links';`) - gzippedSize(classAlone);
  expect(added).toBeGreaterThan(0);
  expect(added).toBeLessThanOrEqual(BUDGET);
});
