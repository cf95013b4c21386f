import fc from 'fast-check';
import { soup } from '../support/property.js';

/** Characters that law 3 keeps. None is ever generated escaped, so a test can tell the two apart. */
export const KEPT = [
  ...'éÉÜßİ東例えａｱ한яΩ\u05D0\u0628\u0915\u094D\u0E01\u0301\u0338\u200C\u200D\uFE0F\u212A。／１😀𠮷',
];

const ESCAPED = [
  ...'\x80\xA0\xAD\u200B\u202E\u2028\u3000\uE000\uFEFF\uFFFD\u{1D173}\u{1FFFE}\u{E0041}\u{10FFFF}',
  '\uDB80', // With the next it makes a pair, which is in the escaped set too.

  '\uDC01',
];
const DELIMITERS = [...'///\\\\??##::@@[]&&==+;|'];
const OTHER_ASCII = [...' \t\n\r\0\x1F\x7F"\'<>`{}^~!$*(),-_abcxAZ0189'];
const DOTS = ['.', '.', '..', '/.', '/..', './', '../', '%2e', '%2E', '.%2e', '%2E%2e', '...'];
const ESCAPES = [
  '%',
  '%2',
  '%zz',
  '%20',
  '%25',
  '%2F',
  '%41',
  '%00',
  '%C3%BC',
  '%c3%bc',
  '%FF',
  '%E4%BA',
  '%EF%BB%BF',
];
const WORDS = [
  'C:',
  'c|',
  '/C:',
  '/c|/',
  '//',
  'localhost',
  'http:',
  'file:',
  '80',
  '443',
  '0x',
  'xn--',
];

const ASCII_PIECES = [...DELIMITERS, ...OTHER_ASCII, ...DOTS, ...ESCAPES, ...WORDS];
export const PIECES = [...ASCII_PIECES, ...KEPT, ...ESCAPED];

export const text = fc.oneof(
  soup(PIECES),
  soup(ASCII_PIECES),
  soup(['a', 'b', '/', '=', '&', ...KEPT]),
  soup([...DOTS, ...WORDS, '/', 'a'], 6),
);

const scheme = fc.constantFrom(
  ...'http https https ws wss ftp file file HTTP File foo web+a blob blob:https data mailto httpx'.split(
    ' ',
  ),
);
const ipv4 = soup(
  ['1', '0', '255', '256', '0x', '0xF', '08', '07', '.', '.', '1.', '65536', '4294967296'],
  7,
);
const ipv6 = soup(
  [':', '::', '0:', '0:0:', '1:', 'a:B:', '0', 'ffff', '00001', '1.2.3.4', '.', '01', '256', 'g'],
  8,
);
export const host = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.constantFrom(
      ...'a.example A.Example localhost h a. 1.2.3.4 [::1] [1:0:0:2:0:0:0:3] xn--grn-ioa.example xn--a'.split(
        ' ',
      ),
      ...'例え.jp BÜCHER.example faß.de %C3%BC.example é%41.example ａ。example １.2.3.4 \u05D0.example'.split(
        ' ',
      ),
      '',
    ),
  },
  ipv4,
  ipv6.map((address) => `[${address}]`),
  soup(PIECES, 3),
);
const port = fc.constantFrom(
  '',
  '0',
  '21',
  '80',
  '080',
  '443',
  '8080',
  '64999',
  '65535',
  '65536',
  '8a',
  '\t1',
);
const optional = (arbitrary) => fc.oneof(fc.constant(''), arbitrary);
const concat = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((list) => list.join(''));

const tail = concat(
  optional(concat('/', text)),
  optional(concat('?', text)),
  optional(concat('#', text)),
);
const credentials = concat(soup(['u', 'é', ':', '@', '%', ' '], 4), '@');
const authority = concat(
  fc.oneof(fc.constant(''), optional(credentials)),
  host,
  optional(concat(':', port)),
);

export const absolute = fc.oneof(
  { weight: 4, arbitrary: concat(scheme, '://', authority, tail) },
  concat(scheme, fc.constantFrom(':', ':/', ':///', ':\\\\'), text, tail),
);
export const reference = fc.oneof(absolute, text, tail, concat('//', authority, tail));

const base = fc.oneof(
  absolute,
  fc.constantFrom(
    'https://u:p@例え.jp:8/é/b/c?é#f',
    'http://a.example/',
    'file:///C:/a/b',
    'file:///C:',
    'file://h/a/b?q',
    'foo://h',
    'foo://h/a/b',
    'foo:/a/b',
    'foo:/.//a',
    'data:a?q#f',
  ),
);

const assignment = (name, value) => fc.record({ set: fc.constant(name), value });
const name = fc.oneof(fc.constantFrom('a', 'b', 'é', '東', ''), text);
const call = (method, ...args) => fc.record({ call: fc.constant(method), args: fc.tuple(...args) });
const step = fc.oneof(
  assignment('href', absolute),
  assignment('protocol', concat(scheme, optional(text))),
  assignment('host', concat(host, optional(concat(':', port)), optional(text))),
  assignment('hostname', concat(host, optional(text))),
  assignment('port', concat(port, optional(text))),
  ...['username', 'password', 'pathname', 'search', 'hash'].map((component) =>
    assignment(component, text),
  ),
  call('append', name, text),
  call('set', name, text),
  fc.oneof(call('delete', name), call('delete', name, text), call('sort')),
);

/** An input, perhaps a base, and changes. After a `quiet` change nothing is read. */
export const scenario = fc
  .tuple(
    fc.oneof(fc.record({ input: absolute }), fc.record({ input: reference, base })),
    fc.array(
      fc.tuple(step, fc.boolean()).map(([change, quiet]) => ({ ...change, quiet })),
      { maxLength: 5 },
    ),
  )
  .map(([start, steps]) => ({ ...start, steps }));
