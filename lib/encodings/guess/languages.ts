// The languages of the legacy web: how each is written, in which encodings, and where.

import { ARABIC, CYRILLIC, GREEK, HEBREW, LATIN, PERSIAN, THAI } from './alphabets.js';
import {
  alphabet,
  HALF_WIDTH_KATAKANA,
  HANGUL,
  HIRAGANA,
  KANJI,
  KATAKANA,
  SIMPLIFIED,
  TRADITIONAL,
  type Script,
} from './scripts.js';

export interface Language {
  scripts: Script[];
  /** In bits: how much less of the web is in it than in the largest languages. */
  rarity: number;
  /** The most used first. */
  encodings: string[];
  /** The top-level domains of its countries. */
  domains: string[];
}

const JAPANESE = [KANJI, HIRAGANA, KATAKANA, HALF_WIDTH_KATAKANA];
const WESTERN = 'windows-1252 iso-8859-15';
const CENTRAL = 'windows-1250 iso-8859-2';
const BALTIC = 'windows-1257 iso-8859-13 iso-8859-4';

const latin = (letters: string): Script[] => [alphabet(letters, 'latin')];

// prettier-ignore
const TABLE: [scripts: Script[], rarity: number, encodings: string, domains: string][] = [
  [latin(LATIN.german), 0, WESTERN, 'de at ch li lu'],
  [latin(LATIN.french), 0, WESTERN, 'fr be ch lu ca mc re ma tn dz sn ci'],
  [latin(LATIN.spanish), 0, WESTERN, 'es mx ar cl co pe ve uy ec bo py cr cu do gt hn ni pa sv'],
  [latin(LATIN.portuguese), 0, WESTERN, 'pt br ao mz'],
  [latin(LATIN.italian), 1, WESTERN, 'it ch sm va'],
  [latin(LATIN.dutch), 2, WESTERN, 'nl be'],
  [latin(LATIN.swedish), 2, WESTERN, 'se fi ax nu'],
  [latin(LATIN.danish), 2, WESTERN, 'dk no fo gl'],
  [latin(LATIN.finnish), 3, WESTERN, 'fi'],
  [latin(LATIN.catalan), 4, WESTERN, 'cat ad es'],
  [latin(LATIN.icelandic), 6, WESTERN, 'is fo'],
  [latin(LATIN.albanian), 6, WESTERN, 'al'],
  [latin(LATIN.estonian), 5, `${BALTIC} ${WESTERN}`, 'ee'],
  [latin(LATIN.polish), 1, CENTRAL, 'pl'],
  [latin(LATIN.czech), 2, CENTRAL, 'cz'],
  [latin(LATIN.hungarian), 3, CENTRAL, 'hu'],
  [latin(LATIN.slovak), 4, CENTRAL, 'sk'],
  [latin(LATIN.romanian), 3, CENTRAL, 'ro md'],
  [latin(LATIN.croatian), 4, CENTRAL, 'hr ba rs me'],
  [latin(LATIN.slovene), 5, CENTRAL, 'si'],
  [latin(LATIN.turkish), 1, 'windows-1254', 'tr az'],
  [latin(LATIN.lithuanian), 4, BALTIC, 'lt'],
  [latin(LATIN.latvian), 4, BALTIC, 'lv'],
  [latin(LATIN.vietnamese), 7, 'windows-1258', 'vn'],
  [[alphabet(CYRILLIC.russian)], 0, 'windows-1251 koi8-r ibm866 iso-8859-5', 'ru su by ua kz kg uz tj md рф xn--p1ai'],
  [[alphabet(CYRILLIC.ukrainian)], 3, 'windows-1251 koi8-u', 'ua укр xn--j1amh'],
  [[alphabet(CYRILLIC.bulgarian)], 4, 'windows-1251', 'bg бг xn--90ae'],
  [[alphabet(CYRILLIC.serbian)], 6, 'windows-1251 iso-8859-5', 'rs ba me срб xn--90a3ac'],
  [[alphabet(CYRILLIC.belarusian)], 7, 'windows-1251', 'by бел xn--90ais'],
  [[alphabet(CYRILLIC.macedonian)], 7, 'windows-1251', 'mk мкд xn--d1alf'],
  [[alphabet(GREEK)], 3, 'windows-1253 iso-8859-7', 'gr cy ελ xn--qxam'],
  [[alphabet(HEBREW, 'alphabet', 25)], 2, 'windows-1255 iso-8859-8', 'il'],
  [[alphabet(ARABIC)], 2, 'windows-1256 iso-8859-6', 'sa ae eg jo kw qa bh om ye iq sy lb ps ly sd ma tn dz'],
  [[alphabet(PERSIAN)], 4, 'windows-1256', 'ir af'],
  [[alphabet(THAI)], 3, 'windows-874', 'th ไทย xn--o3cw4h'],
  [JAPANESE, 0, 'shift_jis euc-jp', 'jp'],
  [[SIMPLIFIED], 0, 'gbk gb18030', 'cn sg 中国 xn--fiqs8s'],
  [[TRADITIONAL], 2, 'big5 gbk gb18030', 'tw hk mo 台灣 xn--kpry57d 香港 xn--j6w193g'],
  [[HANGUL], 1, 'euc-kr', 'kr kp 한국 xn--3e0b707e'],
];

export function listLanguages(): Language[] {
  return TABLE.map(([scripts, rarity, encodings, domains]) => ({
    scripts,
    rarity,
    encodings: encodings.split(' '),
    domains: domains.split(' '),
  }));
}
