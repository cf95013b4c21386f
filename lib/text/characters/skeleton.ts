import { typeError } from '../../base/errors.js';
import { withinShortLimit } from '../../base/limits.js';
import { normalizeText } from '../../base/nfc.js';
import { CONFUSABLES } from '../generated/confusables.js';
import { unpackPrototypes } from './packed.js';

const IGNORABLE = /\p{Default_Ignorable_Code_Point}/gu;

let prototypes: Map<string, string> | undefined;

function prototypeOf(character: string): string {
  return (prototypes ??= unpackPrototypes(CONFUSABLES)).get(character) ?? character;
}

/**
 * A key that texts which look alike share (UTS #39 §4). It is for comparing, not for showing.
 * Letter case counts, so lower it first where names ignore it.
 *
 * @throws {TypeError} past 64 Ki UTF-16 units.
 * @example
 * skeleton('p\u0430yp\u04301'); // 'paypal'
 */
export function skeleton(text: string): string {
  if (typeof text !== 'string') throw typeError('ERR_INVALID_ARG_TYPE', 'Expected a string');
  const visible = normalizeText(withinShortLimit(text), 'NFD').replace(IGNORABLE, '');
  return normalizeText(Array.from(visible, prototypeOf).join(''), 'NFD');
}

/**
 * Whether two names look alike, as a publisher should ask before adding one (draft §4.4).
 *
 * @example
 * areConfusable('modern', 'rnodern'); // true
 * areConfusable('resume', 'résumé'); // false
 */
export function areConfusable(a: string, b: string): boolean {
  return skeleton(a) === skeleton(b);
}
