// Where the parser finds no authority, a reader may still see one, with a password in it.

import { isSpecial } from '../../syntax/schemes.js';
import { locateInput } from '../../url/input.js';
import { between, endOf, matchedPieces, type Span } from '../span.js';
import { bareDomain } from './bare.js';

/** What follows these is content, names or mailboxes, whatever signs it has. */
const SCHEME_WITHOUT_LOGIN = /^(?:data|javascript|mailto|urn|tag|cid|mid|news|npm|jsr|pkg)$/;

/** After these, `ann@a.example` names a person. */
const SCHEME_OF_A_PERSON = '(?:sips?|xmpp|acct|im|pres|h323|iax|callto|facetime|sms):';
const MISTYPED_SCHEME = '[a-z]*(?::/|//)/*';
const BEFORE_USER = new RegExp(`^(?:${SCHEME_OF_A_PERSON}|${MISTYPED_SCHEME})`, 'i');

const ESCAPES_AND_WORDS = /%[\da-f]{2}|[a-z][a-z\d+.-]*:?/gi;
const PORT_OR_NOTHING = /^[^:]*:\d*[/\\?#]/;
const PAIR_OF_A_QUERY = /^[^?]*\?[^=]*=/;

/**
 * Where an address starts in a path that has no host before it, as after `blob:`, `view-source:`
 * or a bracket.
 */
export function innerAddressStart(path: string, scheme: string | undefined): number | undefined {
  if (SCHEME_WITHOUT_LOGIN.test(scheme ?? '')) return undefined;
  const [lead = ''] = path.split(/[/@]/, 1);
  const inner = matchedPieces(lead, ESCAPES_AND_WORDS).find((word) => {
    if (!word.text.endsWith(':')) return false;
    const needsNoSlashes = scheme !== undefined && isSpecial(word.text.slice(0, -1).toLowerCase());
    return needsNoSlashes || path.startsWith('//', endOf(word));
  });
  const hasAuthority = inner && locateInput(path.slice(inner.index)).authorityStart !== undefined;
  return hasAuthority ? inner.index : undefined;
}

/** The `user:password` before an `@`, in cleaned text that has no authority and holds no address. */
export function bareCredentials(text: string, scheme: string | undefined): Span | undefined {
  if (!text.includes('@') || SCHEME_WITHOUT_LOGIN.test(scheme ?? '')) return undefined;
  const start = BEFORE_USER.exec(text)?.[0].length ?? 0;
  const [segment = ''] = text.slice(start).split(/[/\\?#]/, 1);
  const colon = segment.indexOf(':');
  if (colon < 0) return undefined;
  if (segment.includes('@', colon)) return between(start, start + segment.lastIndexOf('@'));

  // A password may hold a `/`, `?` or `#`, but these more often start the rest of an address.
  const end = text.lastIndexOf('@');
  const login = text.slice(start, end);
  const isAddress = PORT_OR_NOTHING.test(login) || PAIR_OF_A_QUERY.test(login);
  const isLogin = login.includes(':') && !isAddress && bareDomain(text.slice(end), scheme);
  return isLogin ? between(start, end) : undefined;
}
