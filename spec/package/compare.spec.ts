import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, temporaryFolder } from '../support/project.js';

function start(args, input = '', env = {}) {
  const options = { input, encoding: 'utf8', env: { ...process.env, ...env } };
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [join(ROOT, 'examples/compare.mjs'), ...args],
    options,
  );
  return {
    stdout,
    stderr,
    status,
    hrefs: [...stdout.matchAll(/IRI href +(.*)/g)].map((match) => match[1]),
  };
}

test('shows built-in examples, with no raw bidi control', () => {
  const { stdout, status } = start([]);
  expect(stdout).toContain('URL href     https://xn--r8jz45g.jp/D%C3%BCrst');
  expect(stdout).toContain('IRI href     https://例え.jp/Dürst');
  expect(stdout).not.toContain('\u202E');
  expect(status).toBe(0);
});

test('takes one address and a base', () => {
  expect(start(['../é', 'https://a.example/b/c']).hrefs).toEqual(['https://a.example/é']);
});

const LIST = 'https://a.example/é\n\n  \nhttps://b.example:x/\nhttps://c.example/東';

test.each([
  ['LF', LIST],
  ['a byte order mark and CRLF', `\uFEFF${LIST.replaceAll('\n', '\r\n')}\r\n`],
  ['CR', LIST.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\uFEFF${LIST}`, 'utf16le')],
  [
    'UTF-16BE, joined from two files',
    Buffer.from(`\uFEFF${LIST.replace('https://c', '\uFEFF$&')}`, 'utf16le').swap16(),
  ],
])('reads a list with %s, and reports the bad line', (_, input) => {
  expect(start(['--file', '-'], input)).toMatchObject({
    hrefs: ['https://a.example/é', 'https://c.example/東'],
    stderr: expect.stringMatching(/^line 4, "https:..b.example:x.": .*port.*\(port-invalid\)\n$/),
    status: 1,
  });
});

test('reports a line that is not UTF-8, and goes on', () => {
  const { hrefs, stderr } = start(
    ['--file', '-'],
    Buffer.from('https://a.example/é\nhttps://b.example/', 'latin1'),
  );
  expect(stderr).toMatch(/^line 1, .*: not valid UTF-8/);
  expect(hrefs).toEqual(['https://b.example/']);
});

test('reports UTF-16 with no byte order mark', () => {
  expect(start(['--file', '-'], Buffer.from('https://a.example/', 'utf16le'))).toMatchObject({
    hrefs: [],
    stderr: expect.stringMatching(/^line 1, .*: not valid UTF-8/),
    status: 1,
  });
});

test('names a lost character and a second column, and shows a no-break space', () => {
  const list = 'https://a.example/\uFFFD\nhttps://b.example/\tTitle\nhttps://c.example/\xA0\t';
  const { stdout, stderr, hrefs } = start(['--file', '-'], list);
  expect(stderr).toMatch(/^line 1, .*U\+FFFD.*\nline 2, .*one column\n$/);
  expect(stdout).toContain('"https://c.example/\\u{A0}\\u{9}"');
  expect(hrefs).toEqual(['https://c.example/%C2%A0']);
});

test('counts blank lines', () => {
  const { stderr } = start(['--file', '-'], ` ${'\r\n'.repeat(100_000)}é`);
  expect(stderr).toMatch(/^line 100001, "é": /);
});

test('reports a bad base once, and an empty list', () => {
  expect(start(['--file', '-', 'base'], 'a\nb').stderr).toMatch(/^"base": .*\n$/);
  expect(start(['--file', '-'], '\n').stderr).toBe('The list has no addresses.\n');
});

test('finds a file from where npm was run', () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'list.txt'), 'é');
  const { hrefs } = start(['--file', 'list.txt', 'https://a.example/'], '', { INIT_CWD: folder });
  rmSync(folder, { recursive: true });
  expect(hrefs).toEqual(['https://a.example/é']);
});

test.each([
  [['--file', 'no-such-file']],
  [['--file']],
  [['--nope']],
  [['a', 'b', 'c']],
  [['--file', '-', '--file', '-']],
])('explains %j', (args) => {
  expect(start(args)).toMatchObject({ stderr: expect.stringContaining('Usage:'), status: 2 });
});
