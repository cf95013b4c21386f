import { URL as StandardURL } from 'whatwg-url';
import { domainToASCII, domainToUnicode } from '../../lib/index.js';
import { describeWithLists, readLines } from '../support/data.js';
import { ROOT, run } from '../support/project.js';

test.each([
  ['例え.jp', 'xn--r8jz45g.jp', '例え.jp'],
  ['BÜCHER。example', 'xn--bcher-kva.example', 'bücher.example'],
  ['XN--BCHER-KVA.example.', 'xn--bcher-kva.example.', 'bücher.example.'],
  ['faß.de', 'xn--fa-hia.de', 'faß.de'],
  ['_dmarc.A.example', '_dmarc.a.example', '_dmarc.a.example'],
  ['1.2.3.4.in-addr.arpa', '1.2.3.4.in-addr.arpa', '1.2.3.4.in-addr.arpa'],
  ['xn--a.example', 'xn--a.example', 'xn--a.example'],
])('%s is %s and %s', (domain, ascii, unicode) => {
  expect([domainToASCII(domain), domainToUnicode(domain)]).toEqual([ascii, unicode]);
});

test.each([
  ...['', 'a.example/x', 'é.example/x', 'é.example:80', 'u@é.example', 'é?', 'é#', 'é\\a'],
  ...[' é', 'é\n', 'a\tb', '%41.example', 'é%41', 'a／b', '\xAD', '\uFFFD', '\uD800', 'xn--é'],
  ...['1.2.3.4', '１.2.3.4', '0x7f', 'a.1', '[::1]'],
])('%j is no bare domain', (text) => {
  expect([domainToASCII(text), domainToUnicode(text)]).toEqual(['', '']);
});

test.each([undefined, null, 1, {}])('%s is an error', (value) => {
  for (const convert of [domainToASCII, domainToUnicode]) {
    expect(() => convert(value)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_ARG_TYPE' }));
  }
});

test.each([
  ['domainToASCII', '\uFF21.example'],
  ['domainToUnicode', 'xn--fa-hia.de'],
])('with no IDNA, %s throws where it would have to guess', (name, domain) => {
  const input = `const { ${name}: convert } = require('iri-url');
    delete globalThis.URL;
    try { convert('${domain}'); } catch (error) { console.log(error.code, convert('A.b')); }`;
  expect(run(process.execPath, [], { input, cwd: ROOT }).trim()).toBe('ERR_NO_IDNA a.b');
});

describeWithLists('real domains', () => {
  test('convert as in the Standard, and back', () => {
    const domains = readLines('registered-domains.txt');
    const ascii = domains.map(domainToASCII);
    expect(ascii).toEqual(domains.map((domain) => new StandardURL(`http://${domain}`).hostname));
    expect(ascii.map(domainToUnicode)).toEqual(domains);
  });
});
