// Builds the tools that run on Node alone.

import { build } from 'esbuild';

/** @param {string[]} peers The packages that the user's project supplies. */
export async function buildTools(peers) {
  await build({
    entryPoints: ['lib/eslint/index.ts'],
    outfile: 'dist/eslint.cjs',
    bundle: true,
    platform: 'node',
    target: 'es2022',
    external: peers,
    logOverride: { 'commonjs-variable-in-esm': 'silent' },
  });
}
