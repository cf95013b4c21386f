// The percent-encode sets. Beyond ASCII the Standard's hold everything, and ours only the escaped
// set: that is the one difference between an `IRI` and a `URL`.
// https://url.spec.whatwg.org/#percent-encoded-bytes

import { EncodeSet } from './encode-set.js';

export const C0_CONTROL_SET = new EncodeSet('\0-\x1F\x7F');
export const FRAGMENT_SET = new EncodeSet(C0_CONTROL_SET.ascii + ' "<>`');
export const QUERY_SET = new EncodeSet(C0_CONTROL_SET.ascii + ' "#<>');
export const SPECIAL_QUERY_SET = new EncodeSet(QUERY_SET.ascii + "'");
export const PATH_SET = new EncodeSet(QUERY_SET.ascii + '?^`{}');
export const USERINFO_SET = new EncodeSet(PATH_SET.ascii + '/:;=@[\\\\\\]|');
export const COMPONENT_SET = new EncodeSet(USERINFO_SET.ascii + '$%&+,');
export const FORM_SET = new EncodeSet(COMPONENT_SET.ascii + "!'()~");
export const URI_FORM_SET = new EncodeSet(FORM_SET.ascii, 'URI');

/** The ASCII that draft §2.3 disallows, which is what RFC 2396 excludes but for `#%[]`. */
export const DISALLOWED_IN_IRI = new EncodeSet(FRAGMENT_SET.ascii + '\\\\^{|}');

/** The same, and all that is not ASCII. */
export const DISALLOWED_IN_URI = new EncodeSet(DISALLOWED_IN_IRI.ascii, 'URI');

export const NON_ASCII_SET = new EncodeSet('', 'URI');
