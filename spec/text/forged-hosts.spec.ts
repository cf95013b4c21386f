import { IRI } from '../../lib/index.js';
import { display } from '../../lib/text/index.js';
import { describeWithData } from '../support/data.js';
import { sampleOf } from './sample.js';
import { readConfusables } from './unicode-data.js';

const WORDS = `
access account ace act air answer ape app apple area art baby back bank base best bill black blog
board body book box boy business buy call cap car card care case cash chat check child choice city
class click cloud club code coin color company cook copy core cost country cup data day deal design
dice doc door drive drop early easy edge end epic event exchange eye face fact family fast file film
find fire food form free friend game gift girl global go gold good green group hair hand head health
help high home hope horse host hotel house ice idea image info issue job join joy key kid land law
life light line link list live loan local login look love mail make map market media money month
movie music name net news night note office oil online open order page paper park party pay peace
people phone photo pie place plan play point policy poor pop post power price quick race read red
road rock room safe sale save school scope sea search secure see service share ship shop show sign
site sky social space spice sport star store team tech test time top trade travel video view voice
water way web wise word work world year yes zone`
  .trim()
  .split(/\s/);

describeWithData('hosts forged from the confusables', () => {
  const confusables = readConfusables();

  const ofASCII = Object.keys(confusables).filter((key) => /^[!-~]+$/.test(confusables[key]));

  /** Capitals too, which a host turns into small letters. */
  function lookAlikes(letter, script) {
    const prototype = confusables[letter] ?? letter;
    return ofASCII.filter((key) => confusables[key] === prototype && script.test(key));
  }

  const SCRIPTS = [/\p{sc=Cyrillic}/u, /\p{sc=Greek}/u].map((script) =>
    Object.fromEntries([...'abcdefghijklmnopqrstuvwxyz'].map((c) => [c, lookAlikes(c, script)])),
  );

  function singleSwaps(word, table) {
    return [...word].flatMap((letter, index) =>
      table[letter].map((other) => word.slice(0, index) + other + word.slice(index + 1)),
    );
  }

  function wholeSwaps(word, table) {
    return [...word].reduce(
      (starts, letter) => starts.flatMap((start) => table[letter].map((other) => start + other)),
      [''],
    );
  }

  test.each([
    ['one letter', singleSwaps, 1500],
    ['every letter', wholeSwaps, 300],
  ])('no common word with %s swapped is shown in Unicode', (_, swaps, atLeast) => {
    expect(new Set(WORDS).size).toBeGreaterThanOrEqual(200);
    const labels = WORDS.flatMap((word) => SCRIPTS.flatMap((table) => swaps(word, table)));
    expect(labels.length).toBeGreaterThan(atLeast);
    const forged = sampleOf(labels)
      .map((label) => `https://${label}.com/`)
      .filter((text) => IRI.canParse(text));
    expect(forged.length).toBeGreaterThan(0);
    expect(forged.filter((text) => /[^!-~]/.test(display(text)))).toEqual([]);
  });

  const CASED_WORDS = [...WORDS, ...WORDS.map((word) => word.toUpperCase())];
  const ALPHABET = [...new Set(CASED_WORDS.join(''))];

  // The scripts with the most look-alikes are tried one by one, and the rest together.
  const OTHER_SCRIPTS = `Ahom Arab Armn Bamu Beng Cans Cari Cher Copt Cyrl Deva Dsrt Elba Ethi Geor
Grek Gujr Guru Hani Hebr Ital Knda Laoo Lisu Lyci Mlym Mymr Nkoo Orya Osge Plrd Runr Taml Telu
Tfng Thai Tirh Wara`.split(/\s/);

  const classOf = (names) => names.map((name) => `\\p{sc=${name}}`).join('');
  const lettersOf = (name) =>
    name === 'other' ? `[^${classOf([...OTHER_SCRIPTS, 'Latn', 'Zyyy'])}]` : classOf([name]);

  // The engine refuses some of these as domains, such as a lone Arabic digit, but not as opaque hosts.
  test.each(sampleOf(['other', ...OTHER_SCRIPTS]))(
    'no label of %s look-alikes, small or capital, is shown',
    (name) => {
      const script = new RegExp(`(?=[\\p{L}\\p{Nd}\u3007])${lettersOf(name)}`, 'u');
      const table = Object.fromEntries(
        ALPHABET.map((letter) => [letter, lookAlikes(letter, script)]),
      );
      const words = name === 'other' ? [] : CASED_WORDS;
      const labels = [...ALPHABET.map((letter) => letter.repeat(2)), ...words]
        .flatMap((word) => wholeSwaps(word, table).slice(0, name === 'other' ? Infinity : 50))
        // The documented limit: Russian letters alone, one of which passes only as a capital.
        .filter((label) => !(/^[а-я]+$/i.test(label) && /[вн]/i.test(label)));
      const forged = labels
        .flatMap((label) => [`https://${label}.com/`, `web+a://${label}.com/`])
        .filter((text) => IRI.canParse(text));
      expect(forged.length).toBeGreaterThan(0);
      const shown = forged.filter((text) => /[^!-~]/.test(display(text)));
      expect(shown).toEqual([]);
    },
  );
});
