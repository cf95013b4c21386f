// What each grammar allows in each component. Sets are the inside of a character class.

import { stringOf } from '../base/arguments.js';
import { typeError } from '../base/errors.js';
import { STRAY_PERCENT } from '../percent/decode.js';

/** `'rfc3987'` is for IRIs, `'rfc3986'` for URIs, and `'draft-08'` the IRI draft of 2001. */
export type Grammar = 'rfc3987' | 'rfc3986' | 'draft-08';

export type TextPart = 'userinfo' | 'host' | 'path' | 'query' | 'fragment';

export interface Rules {
  /** Each finds the characters that its part may not have, and each `%` that starts no escape. */
  faults: Record<TextPart, RegExp>;
  /** What may stand between the brackets of a host. */
  isIPLiteral: (address: string) => boolean;
  /** Takes, in one pass, most valid references of ordinary length, and no invalid one. */
  ordinary: RegExp;
}

/** 0 to 255, with no leading zero. */
const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';

/** The last two code points of planes 1 to 14, which are noncharacters. */
const PLANE_ENDS = [...'123456789ABCDE']
  .map((plane) => `\\u{${plane}FFFE}\\u{${plane}FFFF}`)
  .join('');

const UNRESERVED_AND_SUB_DELIMS = "\\w.~\\-!$&'()*+,;=";
const UCSCHAR_BMP = '\\xA0-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFEF';
const UCSCHAR = `${UCSCHAR_BMP}\\u{10000}-\\u{DFFFF}\\u{E1000}-\\u{EFFFF}`;
const IPRIVATE = '\\uE000-\\uF8FF\\u{F0000}-\\u{FFFFD}\\u{100000}-\\u{10FFFD}';

// The draft's `ichar`, less the controls, tags, private use and surrogates of its §3.1 e and f.
// Of its `delims` and `unwise`, `#%[]` are missing: §2.3 does not escape them, so RFC 2396 decides.
const DRAFT_ICHAR_BMP = ' "<>{}|\\\\^`\\xA0-\\uD7FF\\uF900-\\uFFFF';
const DRAFT_ICHAR = `${DRAFT_ICHAR_BMP}\\u{10000}-\\u{DFFFF}\\u{E0080}-\\u{EFFFF}\\u{FFFFE}\\u{FFFFF}\\u{10FFFE}\\u{10FFFF}`;

/** `extra` is allowed everywhere, `inQuery` and `inFragment` there too, and `refused` nowhere. */
function faults(
  extra: string,
  { inQuery = '', inFragment = '', refused = '' } = {},
): Rules['faults'] {
  const allowing = (set: string): RegExp =>
    new RegExp(
      `[^%${UNRESERVED_AND_SUB_DELIMS}${extra}${set}]|${STRAY_PERCENT}|[${refused}]`,
      'gu',
    );
  return {
    userinfo: allowing(':'),
    host: allowing(''),
    path: allowing(':@/'),
    query: allowing(`:@/?${inQuery}`),
    fragment: allowing(`:@/?${inFragment}`),
  };
}

/** A reference with a plain host, or a path with no colon first; `extra` is allowed after the host. */
function ordinary(extra: string): RegExp {
  const run = (set: string): string => {
    const plain = `[${UNRESERVED_AND_SUB_DELIMS}${extra}${set}]*`;
    return `${plain}(?:%[\\dA-Fa-f]{2}${plain})*`;
  };
  const root = '[A-Za-z][A-Za-z\\d+.-]*://[\\w.-]*(?::\\d*)?(?![^/?#])';
  const relative = '(?=/[^/]|[^:/?#]+(?![^/?#]))';
  return new RegExp(`^(?:${root}|${relative})${run(':@/?')}(?:#${run(':@/?')})?$`);
}

const TRAILING_IPV4 = new RegExp(`:(?:${OCTET}\\.){3}${OCTET}$`);
const IP_FUTURE = new RegExp(`^v[\\da-f]+\\.[${UNRESERVED_AND_SUB_DELIMS}:]+$`, 'i');

/** The number of 16-bit pieces on either side of at most one `::`, or NaN if they are malformed. */
function countPieces(text: string): number {
  const halves = text.split('::', 3);
  const pieces = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  return halves.length <= 2 && pieces.every((piece) => /^[\da-f]{1,4}$/i.test(piece))
    ? pieces.length
    : NaN;
}

function isRFC3986Literal(address: string): boolean {
  const count = countPieces(address.replace(TRAILING_IPV4, ':0:0'));
  return (address.includes('::') ? count < 8 : count === 8) || IP_FUTURE.test(address);
}

/** The draft's ABNF, which is that of RFC 2373, counts no pieces and bounds no octet. */
function isDraftLiteral(address: string): boolean {
  const hexpart = address.replace(/:(?:\d{1,3}\.){3}\d{1,3}$/, '');
  return hexpart !== '' && countPieces(hexpart) >= 0;
}

const BUILDERS: Record<Grammar, () => Rules> = {
  rfc3987: () => ({
    faults: faults(UCSCHAR, { inQuery: IPRIVATE, refused: PLANE_ENDS }),
    isIPLiteral: isRFC3986Literal,
    ordinary: ordinary(UCSCHAR_BMP),
  }),
  rfc3986: () => ({ faults: faults(''), isIPLiteral: isRFC3986Literal, ordinary: ordinary('') }),
  'draft-08': () => ({
    faults: faults(DRAFT_ICHAR, { inQuery: '[\\]', inFragment: '[\\]' }),
    isIPLiteral: isDraftLiteral,
    ordinary: ordinary(DRAFT_ICHAR_BMP),
  }),
};

const built = new Map<Grammar, Rules>();

export function rulesOf(grammar: Grammar): Rules {
  let rules = built.get(grammar);
  if (!rules) {
    if (!Object.hasOwn(BUILDERS, stringOf(grammar))) {
      throw typeError(
        'ERR_INVALID_ARG_VALUE',
        `Unknown grammar "${grammar}": use "rfc3987", "rfc3986" or "draft-08"`,
      );
    }
    built.set(grammar, (rules = BUILDERS[grammar]()));
  }
  return rules;
}
