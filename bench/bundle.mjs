import { buildSync } from 'esbuild';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

/**
 * The bytes that an import costs a page: bundled and minified by esbuild, then gzipped.
 * @param {string} names As between the braces of an import, or `*`.
 * @param {string} entry
 */
export function gzippedSize(names, entry) {
  const contents = `export ${names === '*' ? names : `{ ${names} }`} from '${entry}';`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0]?.contents ?? '').length;
}

const ROOT = new URL('..', import.meta.url);

/**
 * As an application is built: with the ES build, and minified.
 * @satisfies {import('esbuild').BuildOptions}
 */
const APPLICATION = {
  absWorkingDir: fileURLToPath(ROOT),
  alias: { 'iri-url': './dist/esm' },
  bundle: true,
  minify: true,
  format: 'esm',
};

/**
 * Bundles a script of this folder with the library alone, and gives the bundle's path.
 * @param {string} script
 */
export function bundleWithLibrary(script) {
  // As deep as this folder, so that paths from `import.meta.url` hold.
  const outfile = fileURLToPath(new URL(`.cache/${basename(script)}`, ROOT));
  buildSync({ ...APPLICATION, entryPoints: [script], outfile, packages: 'external' });
  return outfile;
}

/**
 * @param {string} script
 * @param {string} outfile
 */
export function bundleForBrowser(script, outfile) {
  buildSync({ ...APPLICATION, entryPoints: [script], outfile });
}
