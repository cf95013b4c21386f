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
  });
  return gzipSync(outputFiles[0]?.contents ?? '').length;
}

/**
 * Bundles and minifies a script of this folder with the ES build, as an application would be, and
 * gives the bundle's path. Other packages are left out of it.
 * @param {string} script
 */
export function bundleWithLibrary(script) {
  const root = new URL('..', import.meta.url);
  // As deep as this folder, so that paths from `import.meta.url` hold.
  const outfile = fileURLToPath(new URL(`.cache/${basename(script)}`, root));
  buildSync({
    absWorkingDir: fileURLToPath(root),
    entryPoints: [script],
    outfile,
    alias: { 'iri-url': './dist/esm' },
    packages: 'external',
    bundle: true,
    minify: true,
    format: 'esm',
  });
  return outfile;
}
