// An esbuild plugin that makes our copy of `@exodus/bytes` need nothing but the language.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** For the file that finds the platform's codecs. It trusts any shim that is beside a `Buffer`. */
const HIDE_GLOBALS = 'const globalThis = {};';

/** In Next's edge runtime, the global `Uint8Array` is a proxy, and no array's constructor. */
const CONSTRUCTOR_CHECK = 'arr.constructor !== Uint8Array';
const PROTOTYPE_CHECK = 'Object.getPrototypeOf(arr) !== Uint8Array.prototype';

/** @type {import('esbuild').Plugin} */
export const portableBytes = {
  name: 'portable-bytes',
  setup(builder) {
    // Past its `exports`, which have other files for Node and for browsers.
    builder.onResolve({ filter: /^@exodus\/bytes\// }, ({ path }) => ({
      path: resolve('node_modules', path),
    }));
    builder.onLoad({ filter: /@exodus.bytes.fallback.platform\.native\.js$/ }, ({ path }) => ({
      contents: HIDE_GLOBALS + readFileSync(path, 'utf8'),
    }));
    builder.onLoad({ filter: /@exodus.bytes.fallback._utils\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(CONSTRUCTOR_CHECK, PROTOTYPE_CHECK),
    }));
  },
};
