// Builds dist/ and types/ for the entry points that package.json exports.

import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildTools } from './build-tools.mjs';
import { buildCopies, copyPath, VENDORED } from './vendor.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {{ exports: Record<string, Record<string, string>>, peerDependencies: Record<string, string>, sideEffects: string[] }} */
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => ({ in: join('lib', path, 'index.ts'), out: path.slice(2) || 'index' }));

/** The entries whose default export is, for Node and TypeScript, the whole module. */
const PLUGINS = ['markdown-it', 'remark'];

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

/** @type {import('esbuild').Plugin} */
const inlineCopies = {
  name: 'inline-copies',
  setup(builder) {
    builder.onResolve({ filter: VENDORED }, ({ path }) => ({ path: copyPath(path) }));
  },
};

/** @param {string} name */
function footerOf(name) {
  if (PLUGINS.includes(name)) return 'module.exports = module.exports.default;';
  // Tools that guess a file's format take one with no exports for an ES module.
  return manifest.sideEffects.includes(`./dist/${name}.cjs`) ? 'module.exports = {};' : '';
}

/** For Node, one bundle to an entry: calls between CommonJS files would go through getters. */
async function buildCommonJS() {
  for (const entry of entries.filter(({ out }) => out !== 'eslint')) {
    await build({
      entryPoints: [entry],
      outdir: 'dist',
      outExtension: { '.js': '.cjs' },
      bundle: true,
      platform: 'node',
      target: 'es2022',
      // Inlines constants, which a bundle would else read from variables.
      minifySyntax: true,
      // React Native takes these bundles. Its Babel preset refuses static blocks, and rewrites a
      // literal with the `u` flag so that an unpaired surrogate matches with the unit before it.
      supported: { 'class-static-blocks': false, 'regexp-sticky-and-unicode-flags': false },
      footer: { js: footerOf(entry.out) },
      // The copies import each other's chunks for their order alone.
      logOverride: { 'ignored-bare-import': 'silent' },
      plugins: [externalRoot, inlineCopies],
    });
  }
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

/**
 * Leaves every import as it is, but for those of the packages that we hold a copy of.
 * @type {import('esbuild').Plugin}
 */
const importCopies = {
  name: 'import-copies',
  setup(builder) {
    builder.onResolve({ filter: /./ }, ({ path, kind, resolveDir }) => {
      if (kind === 'entry-point') return undefined;
      if (!VENDORED.test(path)) return { path, external: true };
      const folder = resolve('dist/esm', relative('lib', resolveDir));
      return { path: relative(folder, copyPath(path)).replaceAll(sep, '/'), external: true };
    });
  },
};

/** For bundlers and browsers, a module to a file, so that what is not used can be left out. */
async function buildModules() {
  /** @satisfies {import('esbuild').BuildOptions} */
  const options = { outbase: 'lib', outdir: 'dist/esm', format: 'esm', target: 'es2022' };
  // The plugin runs on Node alone.
  const entryPoints = filesIn('lib').filter((path) => !/\.d\.ts$|^lib.eslint/.test(path));
  const { metafile } = await build({ ...options, entryPoints, metafile: true });

  const uses = Object.values(metafile.outputs).flatMap(({ entryPoint = '', imports }) =>
    imports.filter(({ path }) => VENDORED.test(path)).map(({ path }) => ({ entryPoint, path })),
  );
  await buildCopies([...new Set(uses.map(({ path }) => path))]);
  // Only these are built as bundles, in which a `const` becomes a `var` that no minifier inlines.
  const users = [...new Set(uses.map(({ entryPoint }) => entryPoint))];
  await build({ ...options, entryPoints: users, bundle: true, plugins: [importCopies] });

  // Bundlers read `sideEffects` from the nearest package.json.
  const sideEffects = manifest.sideEffects
    .filter((path) => path.includes('/esm/'))
    .map((path) => path.replace('dist/esm/', ''));
  writeFileSync('dist/esm/package.json', JSON.stringify({ type: 'module', sideEffects }));
}

/** A plugin is declared with `export =`, which its source cannot use and still be an ES module. */
const WHOLE_MODULE = `import defaultExport, { type MarkdownOptions as Options } from './index.js';
declare const plugin: typeof defaultExport;
declare namespace plugin {
    type MarkdownOptions = Options;
}
export = plugin;
`;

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
  for (const name of PLUGINS) writeFileSync(`types/${name}/module.d.ts`, WHOLE_MODULE);
}

rmSync('dist', { recursive: true, force: true });
rmSync('types', { recursive: true, force: true });
buildTypes();
await buildModules();
await buildCommonJS();
buildReactNative();
await buildTools(Object.keys(manifest.peerDependencies));
