// The entry on an engine that has no `URL`, and so no IDNA, and on one with no NFC either.

import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { ROOT } from '../support/project.js';

const [bundle] = buildSync({
  entryPoints: [join(ROOT, 'lib/text/index.ts')],
  bundle: true,
  globalName: 'text',
  write: false,
}).outputFiles;
const { display, displayDomain, fromInput, lint } = runInNewContext(`${bundle.text}; text`);

test('ASCII hosts and stable domains work, Punycode included', () => {
  expect(display('https://grün.b\u0430nk.example/')).toBe('https://grün.xn--bnk-6cd.example/');
  expect(displayDomain('xn--r8jz45g.jp')).toBe('例え.jp');
  expect(lint('https://xn--bnk-6cd.example/')[0].code).toBe('mixed-script');
  expect(fromInput('例え。jp/é').iri.href).toBe('https://例え.jp/é');
});

describe.each(['BÜCHER.example', 'xn--wgbh1c', '%C3%9C.example'])('%s needs IDNA', (host) => {
  const addresses = [`https://${host}/`, `//${host}`, `mailto:a@${host}`];

  test('so it is shown in ASCII', () => {
    const escaped = (text) => text.replace('Ü', '%C3%9C');
    for (const text of [...addresses, `blob:https://${host}/`])
      expect(display(text).replace(/\/$/, '')).toBe(escaped(text).replace(/\/$/, ''));
    expect(displayDomain(host)).toBe(escaped(host));
  });

  test('so lint judges nothing on a guess', () => {
    for (const text of addresses)
      expect(() => lint(text)).toThrow(expect.objectContaining({ code: 'ERR_NO_IDNA' }));
  });

  test('so fromInput gives no IRI, and names the import', () => {
    const { iri, findings } = fromInput(host);
    expect(iri).toBeNull();
    expect(findings[0]).toMatchObject({ code: 'no-idna', severity: 'error' });
    expect(findings[0].message).toContain('iri-url/idna');
  });
});

test('fromInput says the same of a base', () => {
  expect(fromInput('a', { base: 'https://BÜCHER.example/' }).findings[0].code).toBe('no-idna');
});

test.each(['fromInput', 'display', 'displayDomain', 'lint', 'skeleton'])(
  'with no NFC, %s throws the error that names the import',
  (name) => {
    const text = runInNewContext(`delete String.prototype.normalize; ${bundle.text}; text`);
    const given = name === 'display' ? '//é.example' : 'é.example';
    expect(() => text[name](given)).toThrow(expect.objectContaining({ code: 'ERR_NO_NORMALIZE' }));
  },
);
