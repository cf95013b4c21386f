// Builds dist/ and types/ for the entry points that package.json exports.

import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {{ exports: Record<string, unknown>, dependencies: Record<string, string>, peerDependencies: Record<string, string>, sideEffects: false | string[] }} */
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
};

/** @type {import('esbuild').Plugin} */
const inline = {
  name: 'inline',
  setup(builder) {
    // Its portable files. Those that it exports for Node need globals that jsdom lacks.
    builder.onResolve({ filter: /^@exodus\/bytes\// }, ({ path }) => ({
      path: join(folderOf('@exodus/bytes'), path.slice('@exodus/bytes'.length)),
    }));
  },
};

/**
 * esbuild writes each top-level `const` and class as a `var`, which V8 must load again at each
 * use. That costs a fifth of the parser's speed, so what is assigned only once is made `const`.
 * @param {string} code
 */
function withConstants(code) {
  const assignments = code.match(/(?<![\w$.])[\w$]+(?= (?:[-+|&?]*|<<|>>)= |\+\+|--)/g) ?? [];
  const isAssignedOnce = (/** @type {string} */ name) =>
    assignments.indexOf(name) === assignments.lastIndexOf(name);
  return code.replace(/^var ([\w$]+) = /gm, (declaration, name) =>
    isAssignedOnce(name) ? `const ${name} = ` : declaration,
  );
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
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    plugins: [externalRoot, inline],
  });
  for (const [bundle, { inputs }] of Object.entries(metafile.outputs)) {
    writeFileSync(bundle, withConstants(readFileSync(bundle, 'utf8')));
    for (const [name, file] of Object.entries(INLINED)) {
      if (!Object.keys(inputs).some((input) => input.includes(`/${name}/`))) continue;
      const licence = readFileSync(join(folderOf(name), file), 'utf8');
      appendFileSync(bundle, `\n/*! This file includes ${name}.\n\n${licence}*/\n`);
    }
  }
}

/** For bundlers, a module to a file, so that they can leave out what is not used. */
async function buildModules() {
  // The plugin runs on Node alone.
  const entryPoints = filesIn('lib').filter((path) => !/\.d\.ts$|^lib.eslint/.test(path));
  await build({
    entryPoints,
    outdir: 'dist/esm',
    format: 'esm',
    target: 'es2022',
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
