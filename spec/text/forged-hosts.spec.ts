import confusables from 'unhomoglyph/data.json';
import { IRI } from '../../lib/index.js';
import { display } from '../../lib/text/index.js';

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

/** Capitals too, which a host turns into small letters. */
function lookAlikes(letter, script) {
  const prototype = confusables[letter] ?? letter;
  return Object.keys(confusables).filter(
    (key) => confusables[key] === prototype && script.test(key),
  );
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
  const forged = WORDS.flatMap((word) => SCRIPTS.flatMap((table) => swaps(word, table)))
    .map((label) => `https://${label}.com/`)
    .filter((text) => IRI.canParse(text));
  expect(forged.length).toBeGreaterThan(atLeast);
  expect(forged.filter((text) => /[^!-~]/.test(display(text)))).toEqual([]);
});
