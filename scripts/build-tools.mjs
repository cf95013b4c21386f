// Builds the tools that run on Node alone. The libraries that they use are bundled, so that the
// package has no dependencies.

import { build } from 'esbuild';
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const COMMAND_LIBRARIES = `export { convertPathToPattern, globbySync } from 'globby';
export { sync as writeFileAtomicSync } from 'write-file-atomic';`;

/** @param {string} folder A package's. */
function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file`);
  const text = readFileSync(join(folder, file), 'utf8').replaceAll('*/', '* /');
  return `\n/*! This file includes ${name} ${version}.\n\n${text}*/\n`;
}

/**
 * @param {string} outfile
 * @param {import('esbuild').BuildOptions} options
 */
async function bundleWithLicences(outfile, options) {
  const { metafile } = await build({
    ...options,
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20.0',
    metafile: true,
    logOverride: { 'commonjs-variable-in-esm': 'silent' },
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  appendFileSync(outfile, [...new Set(folders)].sort().map(licenceOf).join(''));
}

/** @param {string[]} peers The packages that the user's project supplies. */
export async function buildTools(peers) {
  await bundleWithLicences('dist/eslint.cjs', {
    entryPoints: ['lib/eslint/index.ts'],
    external: [...peers, 'iri-url/package.json'],
  });
  await bundleWithLicences('dist/migrate-libraries.cjs', {
    stdin: { contents: COMMAND_LIBRARIES, resolveDir: '.' },
  });
}
