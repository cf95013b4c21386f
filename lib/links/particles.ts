// Words that follow a noun and start no name: particles, copulas and conjunctions. Where a link
// could go on in their script, one of them shows that the sentence has taken over.

import { HAN_LETTERS } from './scripts.js';

const JAPANESE = [
  'を',
  // More hiragana would make another word of it, as in はじめに.
  '(?:[はがのにへともやで]|から|まで|より|など|って|にて)[はもの]?(?![ぁ-ゖー])',
  `(?:[にへで]|から|まで|より)[おご][${HAN_LETTERS}]`,
  'で[すし]|だった|とい[うい]|として|とな[るり]|について|によ[るりっ]|の(?:よう|で)|[にがでも]あ[るり]|はこちら|よろしく',
];

/** Each is the whole of what comes before the next space. */
const KOREAN = [
  '[은는이가을를의도만]',
  '(?:에서?|에게|으?로|와|과|처럼|부터|까지|보다)(?:[는도만의서]|부터)?',
  '이?(?:[나랑란며다]|라[는고]?|에요|예요)|입니다|인데|같[은이]|[하해][는고면서]',
  '(?:참고|참조|확인)(?:하세요|해주세요|바랍니다)',
];

const CHINESE = [
  '的(?!士)|[是或]|[都就也还還]是|以及|可以|即可',
  // These also start names, such as 和平, 中国 and 上海.
  `[和与與及等中上里裡了](?:[的有找查]|(?![${HAN_LETTERS}]))`,
  // What one goes to an address for.
  '[以来來]?(?:查看|查[阅閱]|[获獲]取|了解(?!我)|[进進]行)',
];

const THAI = '(?:ได้)?(?:เลย)?(?:นะ)?(?:ครับ|ค่ะ|คะ)(?![ก-๎])';

const PARTICLE = new RegExp(
  `^(?:${[...JAPANESE, `(?:${KOREAN.join('|')})(?![가-힣])`, ...CHINESE, THAI].join('|')})`,
  'u',
);

export function startsWithParticle(words: string): boolean {
  return PARTICLE.test(words);
}

/**
 * What ends a clause or points the reader to a link, and so is no part of a name even in the name's
 * own script. Of the Korean object particles, 을 is left out, as it also ends nouns.
 */
export const PREDICATE =
  'を(?:ご|参[照考]|確認して|見て|クリック)|です(?![ぁ-ゖ])|(?:를|에서|입니다)(?![가-힣])';

/** "And" and "or", as they stand between two links. */
export const CONJUNCTIONS = '和与與及或とや・와과';
