// Builds dist/ and types/ for the entry points that package.json exports.

import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {{ exports: Record<string, unknown>, dependencies: Record<string, string>, sideEffects: false | string[] }} */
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

/** @param {string} name */
const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(name));

/** The dependencies that the CommonJS bundles hold a copy of, with the file of each one's licence. */
const INLINED = {
  // It ships as ES modules only, which a plain jest cannot load.
  '@exodus/bytes': 'LICENSE',
  // Finding and loading it would add a millisecond to the root entry's loading.
  'punycode.js': 'LICENSE-MIT.txt',
};

/** @type {import('esbuild').Plugin} */
const inline = {
  name: 'inline',
  setup(builder) {
    // Its portable files. Those that it exports for Node need globals that jsdom lacks.
    builder.onResolve({ filter: /^@exodus\/bytes\// }, ({ path }) => ({
      path: join(folderOf('@exodus/bytes'), path.slice('@exodus/bytes'.length)),
    }));
    // Its ES module, of which only `decode` is kept.
    builder.onResolve({ filter: /^punycode\.js$/ }, () => ({
      path: join(folderOf('punycode.js'), 'punycode.es6.js'),
      sideEffects: false,
    }));
  },
};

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
    external: Object.keys(manifest.dependencies),
    plugins: [externalRoot, inline],
  });
  for (const [bundle, { inputs }] of Object.entries(metafile.outputs)) {
    for (const [name, file] of Object.entries(INLINED)) {
      if (!Object.keys(inputs).some((input) => input.includes(`/${name}/`))) continue;
      const licence = readFileSync(join(folderOf(name), file), 'utf8');
      appendFileSync(bundle, `\n/*! This file includes ${name}.\n\n${licence}*/\n`);
    }
  }
}

/** For bundlers, a module to a file, so that they can leave out what is not used. */
async function buildModules() {
  const entryPoints = filesIn('lib').filter((path) => !path.endsWith('.d.ts'));
  await build({
    entryPoints,
    outdir: 'dist/esm',
    format: 'esm',
    target: 'es2022',
    // A minifier cannot know that these internal names are safe to shorten, and they cost 1%.
    mangleProps: /^(?:colon|problem|(?:host|path|query|ascii)(?:Start|End))$/,
    mangleCache: {},
  });
  // Bundlers read `sideEffects` from the nearest package.json.
  const sideEffects =
    manifest.sideEffects &&
    manifest.sideEffects
      .filter((path) => path.includes('/esm/'))
      .map((path) => path.replace('dist/esm/', ''));
  writeFileSync('dist/esm/package.json', JSON.stringify({ type: 'module', sideEffects }));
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
