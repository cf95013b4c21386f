// Slow, plain transcriptions of the three grammars, rule by rule, for short text only.

const alt = (...choices) => `(?:${choices.join('|')})`;
const opt = (...parts) => `(?:${parts.join('')})?`;
const many = (...parts) => `(?:${parts.join('')})*`;
const some = (rule) => `(?:${rule})+`;
const matcher = (rule) => {
  const pattern = new RegExp(`^${rule}$`, 'u');
  return (text) => pattern.test(text);
};

const HEXDIG = '[0-9A-Fa-f]';
const escaped = `%${HEXDIG}{2}`;
const scheme = '[A-Za-z][A-Za-z0-9+.\\-]*';
const h16 = `${HEXDIG}{1,4}`;
const NOTHING = '[]';

/** RFC 3986 appendix A. With `ucschar` and `iprivate`, RFC 3987 §2.2. */
function genericSyntax(ucschar, iprivate) {
  const asciiUnreserved = '[A-Za-z0-9\\-._~]';
  const unreserved = alt(asciiUnreserved, ucschar);
  const subDelims = "[!$&'()*+,;=]";
  const pchar = alt(unreserved, escaped, subDelims, ':', '@');

  const decOctet = alt('[0-9]', '[1-9][0-9]', '1[0-9]{2}', '2[0-4][0-9]', '25[0-5]');
  const IPv4address = Array(4).fill(decOctet).join('\\.');
  const ls32 = alt(`${h16}:${h16}`, IPv4address);
  const upTo = (count) => opt(`(?:${h16}:){0,${count}}${h16}`);
  const IPv6address = alt(
    `(?:${h16}:){6}${ls32}`,
    `::(?:${h16}:){5}${ls32}`,
    `${upTo(0)}::(?:${h16}:){4}${ls32}`,
    `${upTo(1)}::(?:${h16}:){3}${ls32}`,
    `${upTo(2)}::(?:${h16}:){2}${ls32}`,
    `${upTo(3)}::${h16}:${ls32}`,
    `${upTo(4)}::${ls32}`,
    `${upTo(5)}::${h16}`,
    `${upTo(6)}::`,
  );
  const IPvFuture = `[vV]${some(HEXDIG)}\\.${some(alt(asciiUnreserved, subDelims, ':'))}`;
  const host = alt(
    `\\[${alt(IPv6address, IPvFuture)}\\]`,
    IPv4address,
    many(alt(unreserved, escaped, subDelims)),
  );
  const userinfo = many(alt(unreserved, escaped, subDelims, ':'));
  const authority = opt(userinfo, '@') + host + opt(':[0-9]*');

  const pathAbempty = many('/', many(pchar));
  const pathAbsolute = `/${opt(some(pchar), pathAbempty)}`;
  const pathNoscheme = some(alt(unreserved, escaped, subDelims, '@')) + pathAbempty;
  const pathRootless = some(pchar) + pathAbempty;
  const tail = opt('\\?', many(alt(pchar, iprivate, '[/?]'))) + opt('#', many(alt(pchar, '[/?]')));

  const absolute = `${scheme}:${alt(`//${authority}${pathAbempty}`, pathAbsolute, pathRootless, '')}${tail}`;
  const relative = alt(`//${authority}${pathAbempty}`, pathAbsolute, pathNoscheme, '') + tail;
  return matcher(alt(absolute, relative));
}

/** RFC 2396 as changed by RFC 2732. With `ichar`, §2.2 of the draft. */
function olderSyntax(ichar) {
  const asciiUnreserved = "[A-Za-z0-9\\-_.!~*'()]";
  const unreserved = alt(asciiUnreserved, ichar);
  const or = (characters) => alt(unreserved, escaped, `[${characters}]`);
  const uric = or(';/?:@&=+$,\\[\\]');

  const hexseq = h16 + many(':', h16);
  const IPv4address = Array(4).fill('[0-9]{1,3}').join('\\.');
  const IPv6address =
    alt(hexseq, `${hexseq}::${opt(hexseq)}`, `::${opt(hexseq)}`) + opt(':', IPv4address);
  const labelEnd = opt('[A-Za-z0-9\\-]*[A-Za-z0-9]');
  const hostname = `${many('[A-Za-z0-9]', labelEnd, '\\.')}[A-Za-z]${labelEnd}\\.?`;
  const userinfo = many(alt(asciiUnreserved, escaped, '[;:&=+$,]'));
  const server = opt(
    opt(userinfo, '@'),
    alt(hostname, IPv4address, `\\[${IPv6address}\\]`),
    opt(':[0-9]*'),
  );
  const authority = alt(server, some(or('$,;:@&=+')));

  const pchar = or(':@&=+$,');
  const segment = many(pchar) + many(';', many(pchar));
  const absPath = `/${segment}${many('/', segment)}`;
  const netPath = `//${authority}${opt(absPath)}`;
  const relPath = some(or(';@&=+$,')) + opt(absPath);
  const query = opt('\\?', many(uric));

  const absolute = `${scheme}:${alt(alt(netPath, absPath) + query, or(';?:@&=+$,') + many(uric))}`;
  return matcher(opt(alt(absolute, alt(netPath, absPath, relPath) + query)) + opt('#', many(uric)));
}

const planes = [...'123456789ABCD'].map((plane) => `\\u{${plane}0000}-\\u{${plane}FFFD}`).join('');
const ucschar = `[\\xA0-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFEF${planes}\\u{E1000}-\\u{EFFFD}]`;
const iprivate = '[\\uE000-\\uF8FF\\u{F0000}-\\u{FFFFD}\\u{100000}-\\u{10FFFD}]';

const isDraftIRI = olderSyntax('[\\xA0-\\u{10FFFF} <>#%"{}|\\\\^\\[\\]`]');
const isOlderURI = olderSyntax(NOTHING);
const MUST_NOT = /[\p{Cc}\p{Co}\p{Cs}\u{E0000}-\u{E007F}]/u;
const mapToURI = (text) => text.replace(/[^!-~]|[<>"{}|\\^`]/gu, encodeURIComponent);

export const MATCHES = {
  rfc3986: genericSyntax(NOTHING, NOTHING),
  rfc3987: genericSyntax(ucschar, iprivate),
  'draft-08': (text) => !MUST_NOT.test(text) && isOlderURI(mapToURI(text)) && isDraftIRI(text),
};
