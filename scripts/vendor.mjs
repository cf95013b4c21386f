// The packages that the library holds a copy of, as plain ES modules. Neither loads both under a
// plain jest and as a plain ES module.

import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const FOLDER = 'dist/esm/vendor';

/** In Next's edge runtime, the global `Uint8Array` is a proxy, and no array's constructor. */
const CONSTRUCTOR_CHECK = 'arr.constructor !== Uint8Array';
const PROTOTYPE_CHECK = 'Object.getPrototypeOf(arr) !== Uint8Array.prototype';

/**
 * The one patch to a dependency, as no option changes a comparison.
 * @type {import('esbuild').Plugin}
 */
const patchArrayCheck = {
  name: 'patch-array-check',
  setup(builder) {
    let isApplied = false;
    builder.onLoad({ filter: /@exodus.bytes.fallback._utils\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      isApplied = source.includes(CONSTRUCTOR_CHECK);
      return { contents: source.replace(CONSTRUCTOR_CHECK, PROTOTYPE_CHECK) };
    });
    builder.onEnd(() => ({
      errors: isApplied ? [] : [{ text: `@exodus/bytes no longer has "${CONSTRUCTOR_CHECK}"` }],
    }));
  },
};

/** @type {Record<string, { licence: string, options?: import('esbuild').BuildOptions }>} */
const PACKAGES = {
  '@exodus/bytes': {
    licence: 'LICENSE',
    // It would use the platform's codecs, and it trusts any shim that is beside a `Buffer`.
    options: { define: { globalThis: '{}' }, plugins: [patchArrayCheck] },
  },
  unorm: { licence: 'LICENSE.md' },
};

/** Matches the specifiers of their modules. */
export const VENDORED = new RegExp(`^(${Object.keys(PACKAGES).join('|')})(/|$)`);

/** @param {string} specifier */
const copyName = (specifier) => specifier.replace(/^@|\.js$/g, '').replaceAll('/', '-');

/** @param {string} specifier */
export const copyPath = (specifier) => resolve(FOLDER, `${copyName(specifier)}.js`);

/** @param {string[]} specifiers The modules that the library imports. */
export async function buildCopies(specifiers) {
  for (const [name, { licence, options }] of Object.entries(PACKAGES)) {
    const licenceText = readFileSync(join('node_modules', name, licence), 'utf8');
    await build({
      entryPoints: specifiers
        .filter((specifier) => VENDORED.exec(specifier)?.[1] === name)
        // By path, past its `exports`, which have other files for Node and for browsers.
        .map((specifier) => ({ in: resolve('node_modules', specifier), out: copyName(specifier) })),
      outdir: FOLDER,
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'neutral',
      mainFields: ['main'],
      target: 'es2022',
      // A comment of this kind goes on into any bundle that takes the file.
      banner: { js: `/*! This file includes ${name}.\n\n${licenceText}*/` },
      ...options,
    });
  }
}
