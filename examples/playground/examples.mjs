// What a visitor can try with one click. The first is what the page opens with.

const EGYPT_NETWORK = '\u0645\u0635\u0631.\u0634\u0628\u0643\u0629';
const BANK_SAUDI = '\u0628\u0646\u0643.\u0627\u0644\u0633\u0639\u0648\u062F\u064A\u0629';

/** @type {Record<string, { address: string, base?: string }>} */
export const EXAMPLES = {
  'Forged host': { address: 'https://b\u0430nk.example/café?q=東京' },
  'Honest address': { address: 'https://ja.wikipedia.org/wiki/東京タワー' },
  'Hidden character': { address: 'https://a.example/invoice\u202Efdp.exe' },
  'Loose accent': { address: 'https://a.example/cafe\u0301' },
  'Right to left': { address: `https://${EGYPT_NETWORK}/${BANK_SAUDI}` },
  Escaped: { address: 'https://xn--grn-ioa.example/caf%C3%A9' },
  'Input method': { address: 'ｈｔｔｐｓ：／／例え。ｊｐ／本' },
  Relative: { address: '../köln?tag=süß', base: 'https://a.example/städte/bonn/' },
  Mail: { address: 'mailto:josé@bücher.example' },
  Invalid: { address: 'https://a.example:99999/' },
};

export const PARAGRAPH =
  '请看https://example.com/文档，然后回复。\n' +
  'Read de.wikipedia.org/wiki/Köln_(Begriffsklärung), or ask josé@example.org. Version 1.2 is no link.';
