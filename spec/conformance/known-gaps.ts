/** Where the IDNA tables of Node 20, which we borrow, are older than the Standard's (Unicode 16 on). */
export const KNOWN_GAPS = [
  { why: 'capital sharp s maps to "ss", not to "ß"', pattern: /\u1E9E/ },
  { why: 'Georgian capitals are refused, not mapped', pattern: /[\u10A0-\u10C5]/ },
  { why: 'other capitals are refused, not mapped', pattern: /[\u04C0\u2132\u2183]/ },
  {
    why: 'compatibility ideographs are refused, not mapped',
    pattern: /[\u{2F868}\u{2F874}\u{2F91F}\u{2F95F}\u{2F9BF}]/u,
  },
  {
    why: 'invisible characters are refused, not ignored',
    pattern:
      /[\u115F\u1160\u17B4\u17B5\u180E\u2061-\u2063\u206A-\u206F\u3164\uFFA0\u{1D173}-\u{1D17A}]/u,
  },
  {
    why: 'ideographs of Unicode 15.1 and later are unknown',
    pattern: /[\u{2EBF0}-\u{2EE5D}\u{323B0}-\u{33479}]/u,
  },
];
