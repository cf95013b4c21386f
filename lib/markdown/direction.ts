// The text round an address can change the order in which it is drawn: after U+202E,
// `evil.example/moc.elppa` reads as apple.com.

import { RIGHT_TO_LEFT } from '../text/characters/direction.js';

const BIDI_CONTROLS = /\p{Bidi_Control}/gu;

/** Each can add two levels, and past level 125 an isolate is ignored (UAX #9, BD2). */
const MAX_CONTROLS = 50;

/** The attributes that keep a link in order within the text of its paragraph. Most need none. */
export function isolatingAttributes(paragraph: string): Record<string, string> {
  const controls = paragraph.length - paragraph.replace(BIDI_CONTROLS, '').length;
  if (controls > MAX_CONTROLS) return { dir: 'ltr', style: 'display:inline-block' };
  return controls > 0 || RIGHT_TO_LEFT.test(paragraph) ? { dir: 'ltr' } : {};
}
