import fc from 'fast-check';
import { legacyDecoder } from '../../lib/encodings/index.js';
import { NameIndex } from '../../lib/names/index.js';
import { check, soup } from '../support/property.js';

const NFC = 'caf\xE9';
const NFD = 'cafe\u0301';
const LATIN = { encodings: [legacyDecoder('windows-1252')] };
const JAPANESE = { encodings: ['shift_jis', 'euc-jp'].map(legacyDecoder) };
const CASE = { ignoreCase: true };
const ACCENTS = { ignoreAccents: true };
const LOOSE = { ...LATIN, ...CASE, ...ACCENTS };

function indexOf(names, options) {
  const index = new NameIndex(options);
  for (const name of names) index.add(name, `value of ${name}`);
  return index;
}

describe('lookup', () => {
  test.each([
    [NFC, NFC, {}, 'exact'],
    ['caf%c3%a9', NFC, {}, 'exact'],
    ['a%2Fb', 'a/b', {}, 'exact'],
    ['100%', '100%', {}, 'exact'],
    ['a+b', 'a+b', {}, 'exact'],
    ['%2541%25E9', '%41%E9', LOOSE, 'exact'],
    ['%EF%BB%BFa', '\uFEFFa', {}, 'exact'],
    ['__proto__', '__proto__', {}, 'exact'],
    ['', '', {}, 'exact'],
    [Buffer.from(NFC), NFC, {}, 'exact'],
    [Buffer.from('caf\xC3%A9', 'latin1'), NFC, {}, 'exact'],
    ['cafe%CC%81', NFC, {}, 'canonical'],
    ['caf%C3%A9', NFD, {}, 'canonical'],
    ['\u1112\u1161\u11AB', '한', {}, 'canonical'],
    ['a\u0307\u0323', 'a\u0323\u0307', {}, 'canonical'],
    ['caf%E9', NFD, LATIN, 'encoding'],
    ['%C3%A9', 'Ã©', LATIN, 'encoding'],
    ['%93%FA%96{', '日本', JAPANESE, 'encoding'],
    ['日%96%7B%2541', '日本%41', JAPANESE, 'encoding'],
    ['%C6%FC%CB%DC', '日本', JAPANESE, 'encoding'],
    [Uint8Array.of(0x95, 0x5c), '表', JAPANESE, 'encoding'],
    ['Vi%EA%F2t', 'Vi\u1EC7t', { encodings: [legacyDecoder('cp1258')] }, 'encoding'],
    ['CAFE\u0301', NFC, CASE, 'case'],
    ['CAF%C9', NFC, LOOSE, 'case'],
    ['STRASSE', 'Straße', CASE, 'case'],
    ['\u1E9E', 'ß', CASE, 'case'],
    ['ΟΔΟΣ.TXT', 'οδος.txt', CASE, 'case'],
    ['ILIK', 'ılık', { ...CASE, locale: 'tr' }, 'case'],
    ['izmir', 'İzmir', { ...CASE, locale: 'az' }, 'case'],
    ['MİLLÎ', 'millî', { ...CASE, locale: 'tr' }, 'case'],
    ['millî', 'MI\u0307LLI\u0302', { ...CASE, locale: 'az' }, 'case'],
    ['ÌÍÏĪỊ', 'ìíïīị', { ...CASE, locale: 'tr' }, 'case'],
    ['MİLLÎ', 'milli', { ...LOOSE, locale: 'tr' }, 'accents'],
    ['diyarbakir', 'Diyarbakır', LOOSE, 'accents'],
    ['DIYARBAKIR', 'Diyarbakır', LOOSE, 'accents'],
    ['Diyarbakir', 'Diyarbakır', ACCENTS, 'accents'],
    ['Ì', 'ì', { ...CASE, locale: 'lt' }, 'case'],
    ['cafe', NFC, ACCENTS, 'accents'],
    ['caf%E8', NFC, LOOSE, 'accents'],
    ['CAFE', NFC, LOOSE, 'accents'],
    ['Viet', 'Vi\u1EC7t', ACCENTS, 'accents'],
    ['Lodz', 'Łódź', ACCENTS, 'accents'],
    ['Αθηνα', 'Αθήνα', ACCENTS, 'accents'],
    ['елка', 'ёлка', ACCENTS, 'accents'],
    ['ide', 'idé', { ...ACCENTS, locale: 'sv' }, 'accents'],
  ])('finds %j as %j', (segment, name, options, via) => {
    const value = `value of ${name}`;
    expect(indexOf([name], options).lookup(segment)).toEqual({ status: 'found', name, value, via });
  });

  test.each([
    ['a legacy encoding, by default', 'caf%E9', NFC, {}],
    ['case, by default', 'CAFÉ', NFC, ACCENTS],
    ['accents, by default', 'cafe', NFC, CASE],
    ['a second decoding', '%2541', 'A', LOOSE],
    ['a decoded name', 'A', '%41', LOOSE],
    ['an escape as its own text', 'caf%E9', 'caf%E9', {}],
    ['malformed bytes as U+FFFD', '%FF', '\uFFFD', JAPANESE],
    ['an overlong slash', '%C0%AF', '/', {}],
    ['characters as bytes', 'é', 'Ã©', LATIN],
    ['a backslash as a yen sign', '%5C', '¥', JAPANESE],
    ['compatibility forms', 'Ａ', 'A', LOOSE],
    ['the dotless i as i', 'ı', 'i', CASE],
    ['I as i in Turkish', 'I', 'i', { ...CASE, locale: 'tr' }],
    ['the dotless i as i in Turkish', 'kir', 'kır', { ...LOOSE, locale: 'tr' }],
    ['a voicing mark as an accent', 'か', 'が', LOOSE],
    ['a half-voicing mark as an accent', 'ハ', 'パ', LOOSE],
    ['an Indic vowel sign as an accent', 'कल', 'क\u0941ल', LOOSE],
    ['a nukta as an accent', 'ज', 'ज\u093C', LOOSE],
    ['a Thai tone as an accent', 'มา', 'ม\u0E49า', LOOSE],
    ['a hamza as an accent', '\u0627', '\u0623', LOOSE],
    ['a negation as an accent', '=', '≠', LOOSE],
    ['the short i as an accented i', 'мои', 'мой', LOOSE],
    ['a Swedish letter as an accented one', 'ar', 'år', { ...ACCENTS, locale: 'sv' }],
    ['a Polish letter as an accented one', 'l', 'ł', { ...ACCENTS, locale: 'pl' }],
  ])('does not take %s', (_, segment, name, options) => {
    expect(indexOf([name], options).lookup(segment)).toEqual({ status: 'missing' });
  });

  test.each([
    ['\u212B', ['A\u030A', '\xC5'], {}],
    ['caf%E9', [NFD, NFC], LATIN],
    ['readme', ['README', 'Readme'], CASE],
    ['cote', ['coté', 'côte', 'côté'], ACCENTS],
  ])('never picks for %j, in whatever order the names came', (segment, candidates, options) => {
    for (const names of [candidates, [...candidates].reverse()]) {
      expect(indexOf(names, options).lookup(segment)).toEqual({ status: 'ambiguous', candidates });
    }
  });

  test('tries its steps in order', () => {
    const names = ['\xE9', 'e\u0301', 'Ã©', 'É', 'e'];
    const index = indexOf(names, LOOSE);
    for (const [i, via] of ['exact', 'canonical', 'encoding', 'case', 'accents'].entries()) {
      expect(index.lookup('%C3%A9')).toMatchObject({ name: names[i], via });
      index.delete(names[i]);
    }
    expect(index.lookup('%C3%A9').status).toBe('missing');
  });

  test('tries the encodings in order', () => {
    const encodings = [...JAPANESE.encodings].reverse();
    expect(indexOf(['徳', 'ﾆﾁ'], JAPANESE).lookup('%C6%C1').name).toBe('ﾆﾁ');
    expect(indexOf(['徳', 'ﾆﾁ'], { encodings }).lookup('%C6%C1').name).toBe('徳');
  });
});

describe('add', () => {
  test.each([
    [NFC, NFD, {}],
    ['Popular', 'popular', CASE],
    ['CAFE', NFD, LOOSE],
    ['é', 'Ã©', LATIN],
    ['CAFÉ', 'cafÃ©', { ...LATIN, ...CASE }],
    ['é', 'ã©', { ...LATIN, ...CASE }],
    ['e', 'Ã©', LOOSE],
    ['徳', 'ﾆﾁ', JAPANESE],
    ['%41é', '%41Ã©', LATIN],
  ])('tells that %j and %j alias', (one, other, options) => {
    expect(indexOf([one, 'x'], options).add(other, 0)).toEqual([one]);
    expect(indexOf([other, 'x'], options).add(one, 0)).toEqual([other]);
  });

  test('tells of no alias under a rule that is off', () => {
    expect(indexOf(['É', 'e', 'Ã©']).add('é', 0)).toEqual([]);
  });

  test('gives a name that is there a new value', () => {
    const index = indexOf([NFC, NFD]);
    expect(index.add(NFD, undefined)).toEqual([NFC]);
    expect(index.size).toBe(2);
    expect(index.lookup(NFD)).toMatchObject({ status: 'found', value: undefined });
    expect([index.delete(NFD), index.delete(NFD)]).toEqual([true, false]);
    expect(index.lookup(NFD).name).toBe(NFC);
  });
});

describe('among any names', () => {
  const name = soup([...'aAeEéÉßSıİÃ©%か', '\u0301', '\u0323', '\u3099', '41'], 3);
  const names = fc.uniqueArray(name, { maxLength: 25, size: 'max' });
  const options = fc.constantFrom({}, LATIN, CASE, ACCENTS, LOOSE, { ...LOOSE, locale: 'tr' });

  test('each is found by its own spelling', () => {
    const property = fc.property(names, options, (all, rules) => {
      const index = indexOf(all, rules);
      const found = all.map((name) => index.lookup(encodeURIComponent(name)));
      expect(found).toMatchObject(all.map((name) => ({ name, via: 'exact' })));
    });
    check(property, 300);
  });

  test('two names alias in either order or in neither, and a deleted one aliases none', () => {
    const short = soup([...'eEéÉèｩ', 'e\u0301', 'Ã©', 'ã©', 'Ã‰', 'A©', 'ﾃｩ', '徳', 'ﾆﾁ'], 2);
    const rules = fc.oneof(
      options,
      fc.constantFrom({ ...LATIN, ...CASE }, { ...LOOSE, ...JAPANESE }),
    );
    const property = fc.property(fc.uniqueArray(short, { minLength: 8 }), rules, (all, rules) => {
      const index = indexOf(all, rules);
      const aliases = new Map(all.map((name) => [name, index.add(name, 0)]));
      for (const [name, others] of aliases) {
        expect(others).toEqual(all.filter((other) => aliases.get(other).includes(name)).sort());
      }
      for (const name of all) index.delete(name);
      for (const name of all) {
        expect(index.add(name, 0)).toEqual([]);
        index.delete(name);
      }
    });
    check(property, 300);
  });

  test('add tells of all that its own request reached, and delete undoes it', () => {
    const property = fc.property(names, name, options, (all, added, rules) => {
      fc.pre(!all.includes(added));
      const index = indexOf(all, rules);
      const before = index.lookup(encodeURIComponent(added));
      const reached = before.status === 'found' ? [before.name] : (before.candidates ?? []);
      expect(index.add(added, 0)).toEqual(expect.arrayContaining(reached));
      index.delete(added);
      expect(index.lookup(encodeURIComponent(added))).toEqual(before);
      expect(index.size).toBe(all.length);
    });
    check(property, 1000);
  });
});

describe('bad input', () => {
  test.each([
    [{ encodings: ['shift_jis'] }, /legacyDecoder/],
    [{ encodings: 'shift_jis' }, /legacyDecoder/],
    [{ locale: 'not a tag' }, /Invalid locale "not a tag"/],
    [{ locale: 'en-' }, /Invalid locale "en-"/],
    [{ locale: 7 }, /Expected a locale/],
  ])('the options %j are refused', (options, message) => {
    expect(() => new NameIndex(options)).toThrow(message);
  });

  test('is refused, and leaves the index as it was', () => {
    const index = indexOf(['a'], LOOSE);
    const tooLong = 'a'.repeat(65537);
    expect(() => index.add(tooLong, 0)).toThrow(/limit of 64 Ki/);
    expect(() => index.add(1, 0)).toThrow(/Expected a string/);
    expect(() => index.delete(undefined)).toThrow(/Expected a string/);
    expect(() => index.lookup(tooLong)).toThrow(/limit of 64 Ki/);
    expect(() => index.lookup(Buffer.from(tooLong))).toThrow(/limit of 64 Ki/);
    expect(() => index.lookup(null)).toThrow(/Expected a path segment/);
    expect(index.size).toBe(1);
  });

  test('a name of the greatest length, all marks, is found', () => {
    const name = `a${'\u0301\u0323'.repeat(32767)}b`;
    expect(indexOf([name], LOOSE).lookup(name.toUpperCase()).via).toBe('case');
  });
});
