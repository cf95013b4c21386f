import { buildSync } from 'esbuild';
import { runInNewContext } from 'node:vm';
import { ROOT } from '../support/project.js';

const USE = `
  import * as e from './dist/esm/encodings/index.js';
  import { NameIndex } from './dist/esm/names/index.js';
  const index = new NameIndex({ encodings: [e.legacyDecoder('big5')] });
  index.add('嘅', 1);
  globalThis.answers = JSON.stringify([
    e.fromLegacyURI('/%93%FA%96%7B', e.guessEncodings('/%93%FA%96%7B')),
    e.fromLegacyURI('/%C3%A9?%80', ['utf-8', 'latin1']),
    e.toLegacyURI('/日本', 'shift_jis'),
    e.fromBytes(Uint8Array.of(0xff, 0xfe, 0xe9, 0), 'shift_jis'),
    e.fromBytes(Uint8Array.of(0xc3, 0xa9), 'utf-8'),
    e.forDocument('/日é', 'shift_jis'),
    e.fromDocument('?日é', 'http://a.example/', 'iso-2022-jp').search,
    e.repair('/â‚¬').reference,
    index.lookup('%9D%EF').name,
  ]);`;

const NO_WELL_FORMED =
  'delete String.prototype.isWellFormed; delete String.prototype.toWellFormed;';
const SHIMS = `
  globalThis.TextDecoder = class { decode() { return 'wrong'; } };
  globalThis.TextEncoder = class { encode() { return new Uint8Array(); } };`;

describe.each(['browser', 'neutral'])('bundled for the %s platform', (platform) => {
  test.each([
    ['no TextDecoder or TextEncoder', ''],
    ['shims of them', SHIMS],
  ])('it works with %s', (_, setUp) => {
    const stdin = { contents: USE, resolveDir: ROOT };
    const { outputFiles } = buildSync({
      stdin,
      bundle: true,
      platform,
      write: false,
      logLevel: 'error',
    });
    const answers = runInNewContext(`${NO_WELL_FORMED}${setUp}${outputFiles[0].text}; answers`);
    expect(JSON.parse(answers)).toEqual([
      '/日本',
      '/é?€',
      '/%93%FA%96%7B',
      'é',
      'é',
      '/日%C3%A9',
      '?%1B$BF|%1B(B%26%23233%3B',
      '/€',
      '嘅',
    ]);
  });
});

test('a bundle of fromDocument alone keeps the multi-byte encoders', () => {
  const contents = `import { fromDocument } from './dist/esm/encodings/index.js';
    globalThis.answer = fromDocument('?日', 'http://a.example/', 'shift_jis').search;`;
  const stdin = { contents, resolveDir: ROOT };
  const { outputFiles } = buildSync({ stdin, bundle: true, write: false, logLevel: 'error' });
  expect(runInNewContext(`${outputFiles[0].text}; answer`)).toBe('?%93%FA');
});
