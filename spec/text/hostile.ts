// Pieces that have misled software that shows or cleans addresses.

export const HOSTILE_PIECES = [
  ...'aeA1/?#&=.:@%\\ "\'<>()[]`\t\n\0',
  ...['%41', '%4a', '%2F', '%20', '%C3', '%c3%a9', '%CC%81', '%E2%80%8C', '..'],
  // Not NFC, or ready to compose.
  ...'é\u0301\u0323\u0338\u0344\u212B\u037E\u1100\u1161\u11A8가\u09DF\u09C7\u09BE\uF900\u3099か',
  '\u0301'.repeat(29),
  // Joiners and selectors, with what may need them.
  ...'\u200C\u200D\uFE0F\uFE00\u20E3\u{E0100}\u034F\u180B\u180E\u1820',
  ...'\u0645\u0647\u064E\u06F0\u0915\u094D❤\u{1F468}\u{1F3FD}東×',
  '1\uFE0F\u20E3',
  '\u200C\u0647',
  // Unseen, or no character at all.
  ...'\u200B\u00AD\u202E\u2066\u2069\u200F\uFEFF\u00A0\u3000\u2800\u0085\uE000\uFFFF\u{E0041}',
  ...['\uD83D', '\uDE00'],
  // Look-alikes, full-width forms and wrappers.
  ...'\u0430\u03BFяノー∕／：．。＠？ａ１，）“”»」＞\u05D0\u05D5\u{1D41A}',
];

export const HOSTS = [
  'a.example',
  'grün.example.',
  'b\u0430nk.例え.jp',
  'xn--bnk-6cd.xn--grn-ioa.example',
  'xn--a.xn--grn-ioa.example',
  'ノート.jp:8080',
  '\u0646\u0627\u0645\u0647\u200C\u0627\u06CC.ir',
  '\u0915\u094D\u200D\u0937.in',
  'faß.de',
  '❤.example',
  'u:p\u0301@a.example',
  'https',
  '(a,b).example',
  '[::1]',
  '127.0.0.1',
];
