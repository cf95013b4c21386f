import { escapeHref } from '../../lib/percent/encode.js';

test.each([1, 1023, 1024, 1025, 5000])('an href of %i units is escaped whole', (length) => {
  for (const text of [
    '東'.repeat(length),
    `${'a'.repeat(length - 1)}é`,
    '😀'.repeat(length >> 1),
  ]) {
    expect(escapeHref(text)).toBe(encodeURI(text));
  }
});
