import { buildSync } from 'esbuild';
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
