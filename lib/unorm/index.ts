/**
 * Supplies NFC and NFD where the engine's `normalize` is missing or does nothing (draft §3.1 g).
 * An engine's own comes first, as `unorm` knows only Unicode 8. Where it is missing, loading
 * `unorm` also defines `String.prototype.normalize`. That stays, as other code may count on it.
 *
 * @example
 * import 'iri-url/unorm';
 */

import unorm from 'unorm';
import { FALLBACK_KEY, type Normalizer } from '../base/nfc.js';

const withUnorm: Normalizer = (text, form) => (form === 'NFC' ? unorm.nfc(text) : unorm.nfd(text));

Object.assign(globalThis, { [FALLBACK_KEY]: withUnorm });
