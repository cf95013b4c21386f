// The command loses nothing, and writes only the files that it should.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, run, temporaryFolder } from '../support/project.js';
import { runsOf } from '../support/property.js';

const BIN = join(ROOT, 'bin/migrate.mjs');
const OLD = "export const a = new URL('a:b').href;\n";
const NEW = "import { IRI } from 'iri-url';\n\nexport const a = new IRI('a:b').uriHref;\n";

let cwd;
beforeEach(() => (cwd = temporaryFolder()));
afterEach(() => fs.rmSync(cwd, { recursive: true }));

const at = (file) => join(cwd, file);
const read = (file) => fs.readFileSync(at(file), 'utf8');
const migrate = (...args) => spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8' });
const swappedOf = (files) => files.filter((file) => read(file) !== OLD);

function write(files, text = OLD) {
  for (const file of files) {
    fs.mkdirSync(dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), text);
  }
}

function git(folder, ...args) {
  const settings = ['user.name=test', 'user.email=test@a.example', 'commit.gpgsign=false'];
  const flags = [...settings, 'protocol.file.allow=always'].flatMap((each) => ['-c', each]);
  return run('git', [...flags, ...args], { cwd: at(folder) });
}

test('interrupted runs leave every file wholly old or wholly new', async () => {
  const files = Array.from({ length: 300 }, (_, index) => `${index}.mjs`);
  const padding = `// ${'-'.repeat(20_000)}\n`;
  const signals = ['SIGINT', 'SIGINT', 'SIGTERM', 'SIGKILL'];
  let runsCutShort = 0;
  for (let round = 0; round < runsOf(100); round++) {
    const signal = signals[round % signals.length];
    fs.rmSync(at('src'), { recursive: true, force: true });
    write(
      files.map((file) => `src/${file}`),
      OLD + padding,
    );
    const child = spawn(process.execPath, [BIN, 'src'], { cwd, stdio: 'ignore' });
    // The signal follows a change in the folder, so that it comes while a file is being written.
    let changesToGo = 1 + (round % 7);
    const watcher = fs.watch(at('src'), () => --changesToGo === 0 && child.kill(signal));
    const [status] = await once(child, 'exit');
    watcher.close();

    const texts = files.map((file) => read(`src/${file}`));
    expect(texts.filter((text) => text !== OLD + padding && text !== NEW + padding)).toEqual([]);
    if (signal !== 'SIGKILL') expect(fs.readdirSync(at('src'))).toHaveLength(files.length);
    if (status !== 0 && texts.includes(OLD + padding)) runsCutShort++;
  }
  expect(runsCutShort).toBe(runsOf(100));
}, 900_000);

test('a file that does not fit is left whole, and the rest are done', () => {
  const large = OLD + `// ${'-'.repeat(20_000)}\n`;
  write(['a.mjs', 'c.mjs']);
  write(['b.mjs'], large);
  const args = ['-c', 'ulimit -f 8 && exec "$@"', 'sh', process.execPath, BIN, '.'];
  const { status, stderr } = spawnSync('sh', args, { cwd, encoding: 'utf8' });
  expect(stderr).toContain('b.mjs: skipped: EFBIG');
  expect(fs.readdirSync(cwd).sort().map(read)).toEqual([NEW, large, NEW]);
  expect(status).toBe(1);
});

test('it keeps the mode and a named link, and refuses a read-only file', () => {
  write(['tool.mjs', 'locked.mjs', 'real/target.mjs']);
  fs.chmodSync(at('tool.mjs'), 0o776);
  fs.chmodSync(at('locked.mjs'), 0o444);
  fs.symlinkSync('real/target.mjs', at('link.mjs'));
  const { status, stderr } = migrate('tool.mjs', 'locked.mjs', 'link.mjs');
  expect(['tool.mjs', 'locked.mjs', 'real/target.mjs'].map(read)).toEqual([NEW, OLD, NEW]);
  expect(fs.statSync(at('tool.mjs')).mode & 0o777).toBe(0o776);
  expect(fs.readlinkSync(at('link.mjs'))).toBe('real/target.mjs');
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('locked.mjs: skipped: it is read-only'),
  ]);
});

test('it follows no link in a folder', () => {
  write(['src/a.mjs', 'outside/b.mjs']);
  fs.symlinkSync('../outside', at('src/folder'));
  fs.symlinkSync('../outside/b.mjs', at('src/b.mjs'));
  migrate('src');
  expect(swappedOf(['src/a.mjs', 'outside/b.mjs'])).toEqual(['src/a.mjs']);
});

test('it minds what git ignores in a repository with a submodule', () => {
  write(['library/a.mjs', 'app/src/a.mjs', 'app/src/[id]/(page)/a.mjs']);
  write(['library/.gitignore'], 'out\n');
  write(['app/.gitignore'], 'dist/\n*.gen.mjs\n');
  write(['app/src/[id]/.gitignore'], 'made.mjs\n');
  git('library', 'init', '-q');
  git('library', 'add', '.');
  git('library', 'commit', '-qm', 'test');
  git('app', 'init', '-q');
  git('app', 'submodule', 'add', '-q', '../library', 'library');
  write(['app/.git/info/exclude'], 'mine/\n/a.mjs\n');
  const ignored = ['a', 'dist/a', 'src/a.gen', 'src/[id]/made', 'library/out/a', 'src/mine/a'];
  const sources = ['library/a', 'src/a', 'src/[id]/(page)/a'];
  const [left, swapped] = [ignored, sources].map((list) => list.map((name) => `app/${name}.mjs`));
  write(left);

  expect(migrate('--dry-run', 'app/src').stdout).toContain('in 2 of 2 files');
  expect(migrate('app').status).toBe(0);
  expect(swappedOf([...left, ...swapped])).toEqual(swapped);
});

test('it passes over nothing that git would list', () => {
  const listed = ['src/Build/a', 'build/forced', 'inner/build/a', 'inner/deep/build/a'];
  const ignored = ['build/a', 'inner/out/a'];
  const [swapped, left] = [listed, ignored].map((list) => list.map((name) => `${name}.mjs`));
  write([...swapped, ...left]);
  write(['.gitignore'], 'build/\n');
  write(['inner/.gitignore'], 'out/\n');
  for (const folder of ['inner', '.']) git(folder, 'init', '-q');
  git('.', 'config', 'core.ignoreCase', 'false');
  git('.', 'add', '-f', 'build/forced.mjs');
  expect(migrate('.').status).toBe(0);
  expect(swappedOf([...swapped, ...left])).toEqual(swapped);
});

// Other systems refuse such a name. Root could read a folder that is only locked.
(process.platform === 'linux' ? test : test.skip).each([
  ['in a repository', () => git('.', 'init', '-q')],
  ['outside one', () => {}],
])('it names a file and a folder that it cannot open %s, and does the rest', (_, setUp) => {
  const inLatin1 = (name) => Buffer.from(at(name), 'latin1');
  write(['z.mjs', 'built/a.mjs']);
  write(['.gitignore'], 'built\n');
  fs.mkdirSync(inLatin1('built/é'));
  fs.writeFileSync(inLatin1('é.mjs'), OLD);
  fs.mkdirSync(inLatin1('é'));
  setUp();
  const { status, stderr } = migrate('.');
  expect(stderr).toMatch(/^\uFFFD: skipped: .*\n\uFFFD\.mjs: skipped: .*\nSkipped 2,/);
  expect([status, read('z.mjs')]).toEqual([1, NEW]);
});

test.each([
  ['in a repository', () => git('.', 'init', '-q'), ['.', 'dist', 'dist/deep']],
  ['outside one', () => {}, ['.']],
])('where all the JavaScript is ignored %s, it writes only a named file', (_, setUp, folders) => {
  write(['dist/a.mjs', 'dist/deep/a.mjs']);
  write(['.gitignore'], 'dist\n');
  setUp();
  for (const folder of folders) {
    const { status, stderr } = migrate(folder);
    expect([status, stderr]).toEqual([2, expect.stringContaining('apart from what git ignores')]);
  }
  expect(read('dist/a.mjs')).toBe(OLD);
  migrate('dist/a.mjs');
  expect(read('dist/a.mjs')).toBe(NEW);
});
