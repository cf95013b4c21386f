// The Standard's percent-encode sets, each as the inside of a character class. They list ASCII
// alone: beyond it the Standard escapes everything, and we escape only the escaped set.

import { ASCII_CONTROLS } from '../unicode/characters.js';
import { iriEscaper } from '../unicode/escape.js';

export const FRAGMENT_SET = ASCII_CONTROLS + ' "<>`';
export const QUERY_SET = ASCII_CONTROLS + ' "#<>';
export const SPECIAL_QUERY_SET = QUERY_SET + "'";
export const PATH_SET = QUERY_SET + '?^`{}';
export const USERINFO_SET = PATH_SET + '/:;=@[\\\\\\]|';
export const COMPONENT_SET = USERINFO_SET + '$%&+,';
export const FORM_SET = COMPONENT_SET + "!'()~";

export const escapeOpaque = iriEscaper(ASCII_CONTROLS);
export const escapeFragment = iriEscaper(FRAGMENT_SET);
export const escapePath = iriEscaper(PATH_SET);
export const escapeUserinfo = iriEscaper(USERINFO_SET);
export const escapeQuery = iriEscaper(QUERY_SET);
export const escapeSpecialQuery = iriEscaper(SPECIAL_QUERY_SET);
