import { POLICY } from '../../lib/text/hosts/labels.js';
import { displayDomain, lint } from '../../lib/text/index.js';
import { IRI } from '../../lib/index.js';

const RULES = POLICY.flatMap(([fault, rules]) =>
  Object.keys(rules).map((name) => [name, fault, rules]),
);

/** For each rule, hosts whose first label no other rule refuses. */
const REFUSED_ONLY_BY = {
  mixedScripts: 'g\u03BFogle.com abcไทย.com дλ.ru ひら한.jp',
  accentedLatinInAMix: 'é東.com',
  mixedDigits: 'क1२.in',
  thornOrEth: 'þaypal.com gðogle.com þing.is.com',
  schwa: 'əbay.com əbay.is',
  middleDot: 'col·legi.com co·legi.cat col·egi.cat',
  strayGeresh: '\u05F3\u05D0\u05D1.xn--4dbrk0ce \u05F4\u05D0\u05D1.il',
  strayTsheg: '\u0F0Bཀ.com',
  onlyDelimiters: 'ノ.日本 ノノ.日本',
  onlyDigits: '16კ.com 1з.ru з-1.рф 1θ.gr २२.भारत',
  onlyLookAlikes: 'окау.com сор.rs сор-1.ru.com ѕв.com ікеа.com ωεκ.com սօ.com',
  notAllowed: 'paypaƚ.com ᚠᚢᚦ.com ᐃᓄᒃᑎᑐᑦ.com あ\u3099.com ㄅㄆ.tw 丩東.com',
  blocked: 'ḍropbox.com pǎypal.com',
  phonetic: 'ɣahoo.com ɩbm.com ʋber.com ʉber.com ɨbm.com',
  overlongMarks: `क${'\u093E'.repeat(31)}.in`,
  markTwice: 'x\u0301\u0302\u0301.com café\u0301.com กิ\u0E34.th',
  hiddenDot: 'i\u0307bm.com j\u0307et.com l\u0307og.com',
  markOnDotlessI: 'ı\u0301bm.com',
  strayAccent: '東\u0301.com 1\u0301a.com',
  foreignMarkOnASCII: '1\u0902क.in',
  hiraganaForKatakana: 'グーグルぺイ.com ルーへン.com アべマ.com',
  katakanaForHiragana: 'たベもの.com らーペん.com',
  kanjiForKatakana: 'メル力リ.com ア二メーション.com',
  noKanaToRepeat: '東ー京.com 東ゝ.com ゞ東.com',
  noKatakanaToRepeat: 'あヽ.com ヾア.com',
  strayKanaDot: 'a・東京.com 東京・a.com 東京・.com',
  plainIdeograph: 'paypal一日.com 日十paypal.com a工場.com 第二b.com サーバー1七日.com',
  onlyStrokes: 'aノb.com 丫ahoo.com aノ丿b.com',
  oneShape: 'g口口gle.com',
  needlessJoiner: 'a\u200Db',
};

/** The first label as it is shown. IDNA itself refuses a needless joiner, but no opaque host does. */
const isShown = (host) => {
  if (!host.includes('.'))
    return !lint(`a://${encodeURI(host)}`).some(({ code }) => code === 'joiner');
  return !displayDomain(host).startsWith('xn--');
};

const codesOf = (host) =>
  lint(host.includes('.') ? new IRI(`https://${host}`).uriHref : `a://${encodeURI(host)}`)
    .map(({ code }) => code)
    .filter((code) => code !== 'non-ascii-host');

function withoutRule(name, rules, action) {
  const rule = rules[name];
  rules[name] = () => false;
  try {
    return action();
  } finally {
    rules[name] = rule;
  }
}

describe.each(RULES.filter(([name]) => name !== 'signForASCII'))('%s', (name, fault, rules) => {
  test.each(REFUSED_ONLY_BY[name].split(' '))('refuses %s, and no other rule does', (host) => {
    expect(isShown(host)).toBe(false);
    expect(codesOf(host)).toEqual([fault]);
    expect(withoutRule(name, rules, () => isShown(host))).toBe(true);
  });
});

test('no rule has gone missing', () => {
  const names = [...Object.keys(REFUSED_ONLY_BY), 'signForASCII'];
  expect(RULES.map(([name]) => name).sort()).toEqual(names.sort());
});

// The repertoire refuses these too, so this rule changes only what lint says.
test.each(['com∕a.example', 'my\u2010bank.com', 'httpsːa.com'])('%s is a look-alike', (host) => {
  expect(codesOf(host)).toEqual(['look-alike']);
});

test.each([
  ...'þing.is ðað.fo əli.az окау.ru парк.com автор.com ɛko.com 3丁目.jp 七-11.tw 一日a.com'.split(
    ' ',
  ),
  ...'ハワイへ.jp たべもの.jp ペンへの.jp アヽ.jp 東京・大阪.jp ཀ་ཁ.com 16კი.ge x\u0301\u0302.com'.split(
    ' ',
  ),
  '\u05D2\u05F3\u05D0.com',
  '\u0915\u094D\u200D\u0937.com',
])('%s stays readable', (host) => {
  expect(displayDomain(host)).toBe(host);
});

// Chromium's lists, each with a top-level domain at which the script is at home.
const WHOLE_SCRIPTS = [
  ['ագզէլհյոսւօ', 'am'],
  ['аысеһіюкјӏморѕтхуъьҽпг', 'bg by kz ru su ua uz рф'],
  ['ሀሠሰስበነተከዐዕዘጠፐ', 'er et'],
  ['იოყძხ', 'ge'],
  ['αικνρυωηοτ', 'gr ελ'],
  ['\u05D3\u05D5\u05D7\u05D9\u05DF\u05E1', 'il'],
  ['ခဂငထပဝ၀၂ၜ', 'mm'],
  ['ทนบพรหเแ๐ดลปฟม', 'th'],
  ['০৭०ડટ૦૧೦೧ടഠധനറଠ୦୮டப౦౧੦੧', ''],
];

test.each(WHOLE_SCRIPTS)('a label of any one of %s is shown only under "%s"', (letters, homes) => {
  const labels = [...letters].map((letter) => letter.repeat(2));
  expect(labels.filter((label) => isShown(`${label}.com`))).toEqual([]);
  for (const home of homes.split(' ').filter(Boolean))
    expect(displayDomain(`${letters[1].repeat(2)}.${home}`)).not.toContain('xn--');
});

test('a label of several look-alikes from one list is shown as Punycode', () => {
  expect(displayDomain('୮୦.com')).toBe(new URL('https://୮୦.com').hostname);
});

test("no label of one of Chromium's look-alikes of digits is shown", () => {
  const lookAlikes = [...'θ२২੨૨೩೭շзҙӡउওਤ੩૩౩ဒვპੜკ੫丩ㄐճ৪੪୫૭୨౨'];
  expect(lookAlikes.filter((one) => isShown(`${one}${one}.${one}`))).toEqual([]);
});

test("none of Chromium's plain ideographs is shown beside Latin", () => {
  const hosts = [...'一丨乛七丅十〇工讠丁丶亅二亠冖宀巛'].flatMap((one) => [
    `a${one}日`,
    `日${one}a`,
  ]);
  expect(hosts.filter((host) => isShown(`${host}.com`))).toEqual([]);
});
