import { normalizeText } from '../../lib/base/nfc.js';

test('a run of more than 30 marks is left, and the text round it is normalized', () => {
  const marks = '\u0301\u0323'.repeat(5000);
  expect(normalizeText(`e\u0301x${marks}e\u0301`, 'NFC')).toBe(`éx${marks}é`);
});

test('a run of 30 marks is normalized', () => {
  const text = `e${'\u0301\u0323'.repeat(15)}`;
  expect(normalizeText(text, 'NFD')).toBe(`e${'\u0323'.repeat(15)}${'\u0301'.repeat(15)}`);
});
