// Builds dist/ and types/ for the entry points that package.json exports.

import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { portableBytes } from './portable-bytes.mjs';
import { tuned } from './tune-bundle.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {{ exports: Record<string, Record<string, string>>, peerDependencies: Record<string, string>, sideEffects: string[] }} */
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => ({ in: join('lib', path, 'index.ts'), out: path.slice(2) || 'index' }));

/** @param {string} folder */
function filesIn(folder) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name));
}

/**
 * Every entry takes the class from the root bundle, so that there is only one.
 * @type {import('esbuild').Plugin}
 */
const externalRoot = {
  name: 'external-root',
  setup(builder) {
    builder.onResolve({ filter: /\.\.\/index\.js$/ }, ({ path, resolveDir }) =>
      resolve(resolveDir, path) === resolve('lib/index.js')
        ? { path: './index.cjs', external: true }
        : undefined,
    );
  },
};

/**
 * The packages that the build holds a copy of, with the file of each one's licence. Neither
 * loads both under a plain jest and as a plain ES module.
 */
const INLINED = { '@exodus/bytes': 'LICENSE', unorm: 'LICENSE.md' };

/** @param {string} specifier */
const isInlined = (specifier) =>
  Object.keys(INLINED).some((name) => `${specifier}/`.startsWith(`${name}/`));

/** @param {import('esbuild').Metafile} metafile */
function appendLicences({ outputs }) {
  for (const [bundle, { inputs }] of Object.entries(outputs)) {
    for (const [name, file] of Object.entries(INLINED)) {
      if (!Object.keys(inputs).some((input) => input.includes(`node_modules/${name}/`))) continue;
      const licence = readFileSync(join('node_modules', name, file), 'utf8');
      appendFileSync(bundle, `\n/*! This file includes ${name}.\n\n${licence}*/\n`);
    }
  }
}

/** For Node, one bundle to an entry: calls between CommonJS files would go through getters. */
async function buildCommonJS() {
  const { metafile } = await build({
    metafile: true,
    entryPoints: entries,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'es2022',
    // React Native takes these bundles. Its Babel preset refuses static blocks, and rewrites a
    // literal with the `u` flag so that an unpaired surrogate matches with the unit before it.
    supported: { 'class-static-blocks': false, 'regexp-sticky-and-unicode-flags': false },
    external: Object.keys(manifest.peerDependencies),
    plugins: [externalRoot, portableBytes],
  });
  for (const bundle of Object.keys(metafile.outputs)) {
    const code = tuned(readFileSync(bundle, 'utf8'));
    // Tools that guess a file's format take one with no exports for an ES module.
    writeFileSync(bundle, code.includes('module.exports') ? code : `${code}module.exports = {};\n`);
  }
  appendLicences(metafile);
}

/**
 * React Native has no IDNA, so there each entry loads ours first. These are CommonJS, as its jest
 * preset has the same export condition.
 */
function buildReactNative() {
  mkdirSync('dist/react-native');
  for (const { 'react-native': path, default: bundle = '' } of Object.values(manifest.exports)) {
    if (!path || path === bundle) continue;
    const entry = `../${posix.basename(bundle)}`;
    writeFileSync(path, `require('../idna.cjs');\nmodule.exports = require('${entry}');\n`);
  }
}

const VENDOR = 'dist/esm/vendor';

/** @param {string} specifier */
const vendorName = (specifier) => specifier.replace(/^@|\.js$/g, '').replaceAll('/', '-');

/** For bundlers and browsers, a module to a file, so that what is not used can be left out. */
async function buildModules() {
  // The plugin runs on Node alone.
  const entryPoints = filesIn('lib').filter((path) => !/\.d\.ts$|^lib.eslint/.test(path));
  const { metafile } = await build({
    metafile: true,
    entryPoints,
    outdir: 'dist/esm',
    format: 'esm',
    target: 'es2022',
  });

  /** @type {Set<string>} */
  const vendored = new Set();
  for (const [file, { imports }] of Object.entries(metafile.outputs)) {
    for (const { path } of imports.filter(({ path }) => isInlined(path))) {
      vendored.add(path);
      const copy = posix.relative(posix.dirname(file), `${VENDOR}/${vendorName(path)}.js`);
      writeFileSync(
        file,
        readFileSync(file, 'utf8').replaceAll(`from "${path}"`, `from "${copy}"`),
      );
    }
  }
  await buildVendor([...vendored]);

  // Bundlers read `sideEffects` from the nearest package.json.
  const sideEffects = manifest.sideEffects
    .filter((path) => path.includes('/esm/'))
    .map((path) => path.replace('dist/esm/', ''));
  writeFileSync('dist/esm/package.json', JSON.stringify({ type: 'module', sideEffects }));
}

/**
 * Makes plain ES modules of what the library imports from other packages.
 * @param {string[]} specifiers
 */
async function buildVendor(specifiers) {
  const { metafile } = await build({
    metafile: true,
    entryPoints: specifiers.map((specifier) => ({ in: specifier, out: vendorName(specifier) })),
    outdir: VENDOR,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['main'],
    target: 'es2022',
    plugins: [portableBytes],
  });
  appendLicences(metafile);
}

/** Keeps only the declarations that an entry reaches, so that a diff of types/ is an API change. */
function buildTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--declaration', '--emitDeclarationOnly', '--outDir', 'types'];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: ['ignore', 2, 2] });

  const reached = new Set(
    entries.map((entry) => entry.in.replace(/^lib(.*)\.ts$/, 'types$1.d.ts')),
  );
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/["'](\.[^"']*)\.js["']/g)) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
  }
  for (const file of filesIn('types')) if (!reached.has(file)) rmSync(file);
}

rmSync('dist', { recursive: true, force: true });
rmSync('types', { recursive: true, force: true });
buildTypes();
await buildModules();
await buildCommonJS();
buildReactNative();
