// The one command, as the docs give it, in a project that has nothing but the packed package.

import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { install, pack, ROOT, run, temporaryFolder } from '../support/project.js';

const DOCS = readFileSync(join(ROOT, 'docs/eslint.md'), 'utf8');
const [COMMAND] = /^npx .*iri-url-migrate src$/m.exec(DOCS);

const scratch = temporaryFolder();
const cwd = join(scratch, 'project');
const read = (file) => readFileSync(join(cwd, file), 'utf8');
const node = (...args) => run(process.execPath, args, { cwd });

function write(files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text);
  }
}

/** Runs a command line with none of this repository's tools on PATH. */
function shell(line) {
  const PATH = process.env.PATH.replace(/[^:]*node_modules\/\.bin:/g, '');
  const env = { ...process.env, PATH, npm_config_yes: 'true', npm_config_prefer_offline: 'true' };
  const { status, stdout, stderr } = spawnSync(line, { cwd, env, shell: true, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

/** Runs the installed command, with this repository's tools. */
function migrate(...args) {
  const env = { ...process.env, PATH: `${join(ROOT, 'node_modules/.bin')}:${process.env.PATH}` };
  const bin = join(cwd, 'node_modules/.bin/iri-url-migrate');
  const { status, stdout, stderr } = spawnSync(bin, args, { cwd, env, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

const PRINT = "console.log(new URL('https://例え.jp/é').href);\n";

beforeAll(() => {
  mkdirSync(cwd);
  install(cwd, pack(scratch));
}, 600_000);
afterAll(() => rmSync(scratch, { recursive: true }));

test('it migrates a folder, and a second run changes nothing', () => {
  const sources = {
    'src/a.js': PRINT,
    'src/b.mjs': `\uFEFF/* eslint semi: [2, "never"] */\n// eslint-disable-next-line no/such-rule\n${PRINT}`,
    'src/c.cjs': `${PRINT}return;\n`,
    'src/deep/d.jsx': 'export default (s) => <a href={new URL(s).href} />;\n',
    'src/deep/e.ts': 'export const e = (s: string) => <string>new URL(s).host;\n',
    'src/deep/f.tsx': 'export default (s: string) => <a href={`${new URL(s)}`} />;\n',
    'src/left.mjs': "export const u = new URL('a:b');\nnew URL('a', import.meta.url);\n",
    'src/node_modules/g.js': PRINT,
  };
  write(sources);
  const manifest = read('package.json');
  const outputs = () => ['a.js', 'b.mjs', 'c.cjs'].map((file) => node(`src/${file}`));
  const texts = () => Object.keys(sources).map(read);
  const before = outputs();

  const { status, output } = shell(COMMAND);
  expect(output).toContain('Swapped 6 of 8 uses of URL, in 6 of 7 files.');
  expect(output).toContain(
    'Left 2 (--verbose lists them):\n     1  it is exported\n     1  bundlers',
  );
  expect(output).not.toContain('left.mjs');
  expect(status).toBe(0);
  const migrated = texts();
  expect(migrated.map((text) => /new IRI\(/.test(text))).toEqual([
    ...Array(6).fill(true),
    false,
    false,
  ]);
  expect(read('src/b.mjs')).toMatch(/^\uFEFF.*\nimport .*\n\n\/\/ eslint-disable.*\n.*;\n$/);
  expect(outputs()).toEqual(before);
  expect(read('package.json')).toBe(manifest);

  const again = migrate('--verbose', 'src').output;
  expect(again).toContain('Swapped 0 of 2');
  expect(again).toContain('src/left.mjs:1:18: This URL is left as it is: it is exported');
  expect(texts()).toEqual(migrated);
}, 600_000);

test('it says what is missing', () => {
  write({ 'bare/a.js': PRINT });
  const { status, output } = shell('node_modules/.bin/iri-url-migrate bare');
  expect(output).toContain('eslint is not installed');
  expect(output).toContain(COMMAND.replace(/src$/, '<folder>'));
  expect(output).not.toContain('npm install');
  expect([status, read('bare/a.js')]).toEqual([2, PRINT]);
});

test('it reports decoding by hand and the files that it cannot read', () => {
  const host = "import { toUnicode } from 'punycode/';\nexport const show = (a) => toUnicode(a);\n";
  write({
    'shown/a.mjs': 'export const show = (s) => decodeURI(new URL(s).href);\n',
    'shown/b.mjs': host,
    'shown/components/c.vue': PRINT,
    'shown/components/d.svelte': PRINT,
    'shown/components/e.astro': PRINT,
  });
  const { status, output } = migrate('shown');
  expect(output).toContain('Swapped 1 of 1 use of URL, in 1 of 2 files.\nDid not read 3 .vue');
  expect(output).toMatch(/shown.a\.mjs:3:28: .*`display`.*\nshown.b\.mjs:2:28: .*`displayDomain`/);
  expect(output).toContain('Parse errors have other wording');
  expect([status, read('shown/b.mjs')]).toEqual([0, host]);
  expect(migrate('shown/components').output).toContain('Did not read 3 .vue');
});

test('a dry run changes no file', () => {
  write({ 'dry/a.js': PRINT });
  expect(migrate('--dry-run', 'dry').output).toContain('Would swap 1 of 1 use of URL');
  expect(read('dry/a.js')).toBe(PRINT);
});

test('it skips what it cannot read, or what git ignores, and does the rest', () => {
  const latin1 = Buffer.from("new URL('a:é');", 'latin1');
  write({
    'mixed/.gitignore': 'built',
    'mixed/built/a.js': PRINT,
    'mixed/broken.js': 'new URL(s);\n)',
    'mixed/latin1.js': latin1,
    'mixed/good.js': PRINT,
  });
  run('git', ['init', '-q'], { cwd: join(cwd, 'mixed') });
  const { status, output } = migrate('mixed');
  expect(output).toContain('mixed/broken.js: skipped: line 2: Parsing error');
  expect(output).toContain('mixed/latin1.js: skipped: it is not UTF-8');
  expect(output).toContain('Swapped 1 of 1 use of URL, in 1 of 3 files.');
  expect(readFileSync(join(cwd, 'mixed/latin1.js'))).toEqual(latin1);
  expect(status).toBe(1);
});

test.each([
  [[], 'Name a folder or a file'],
  [['nowhere'], 'There is no nowhere'],
  [['package.json'], 'neither JavaScript nor TypeScript'],
  [['--fix', '.'], "Unknown option '--fix'"],
])('it refuses %j', (args, message) => {
  expect(migrate(...args)).toEqual({ status: 2, output: expect.stringContaining(message) });
});

test('no line in the docs installs a TypeScript, or asks a registry for this package', () => {
  expect(DOCS).not.toMatch(/(npm (install|i)|-p) iri-url/);
  expect(DOCS).not.toMatch(/npm (install|i) .*\btypescript@/);
});

test('the package installs no other, and holds the licences of what it bundles', () => {
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'iri-url',
  ]);
  const bundled = (file) =>
    read(`node_modules/iri-url/dist/${file}`).match(/(?<=This file includes )\S+/g);
  expect(bundled('eslint.cjs')).toContain('@eslint-community/eslint-utils');
  expect(bundled('migrate-libraries.cjs')).toEqual(
    expect.arrayContaining(['globby', 'fast-glob', 'write-file-atomic', 'signal-exit']),
  );
});

test('import and require give the one plugin that the configs hold', () => {
  write({
    'plugin.mjs': `import plugin, { configs } from 'iri-url/eslint';
      import { createRequire } from 'node:module';
      const required = createRequire(import.meta.url)('iri-url/eslint');
      const all = [required, required.default, configs.migrate.plugins.iri, configs.recommended.plugins.iri];
      console.log(all.every((each) => each === plugin), plugin.meta.version);`,
  });
  const { version } = JSON.parse(read('node_modules/iri-url/package.json'));
  expect(node('plugin.mjs')).toBe(`true ${version}\n`);
});

test("the plugin's types fit ESLint's", () => {
  const code =
    `import { defineConfig } from '${join(ROOT, 'node_modules/eslint/lib/config-api.js')}';
    import iri from 'iri-url/eslint';
    export default defineConfig(iri.configs.recommended, { plugins: { iri } });`.replace(
      'lib/config',
      'lib/types/config',
    );
  write({ 'config.mts': code, 'config.cts': code });
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
  expect(
    run(join(ROOT, 'node_modules/.bin/tsc'), [...flags, 'config.mts', 'config.cts'], { cwd }),
  ).toBe('');
});
