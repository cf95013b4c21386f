// All the bytes that a decoder reads as a text. The encoder writes one spelling at most.

import { escapeBytes } from './bytes.js';
import { codecFor, type Codec } from './codec.js';

type ByteRange = readonly [first: number, last: number];

const HIGH: ByteRange = [0x80, 0xfe];
const TRAIL: ByteRange = [0x40, 0xfe];
const DIGIT: ByteRange = [0x30, 0x39];

// prettier-ignore
const GB_SHAPES: ByteRange[][] = [
  [HIGH], [HIGH, TRAIL],
  // GB18030-2022 gave two bytes to 18 characters, whose four are still read.
  [[0x82, 0x82], [0x35, 0x35], HIGH, DIGIT], [[0x84, 0x84], [0x31, 0x31], HIGH, DIGIT],
];

/** The sequences among which an encoding has some that are read and never written. */
// prettier-ignore
const SHAPES: Record<string, ByteRange[][]> = {
  big5: [[HIGH, TRAIL]],
  'euc-jp': [[HIGH, HIGH], [[0x8f, 0x8f], HIGH, HIGH]],
  gb18030: GB_SHAPES,
  gbk: GB_SHAPES,
  shift_jis: [[[0x81, 0x9f], TRAIL], [[0xe0, 0xfc], TRAIL]],
};

/** Each character with two spellings doubles those of a name, so there has to be an end. */
const MAX_SPELLINGS = 64;

const NEWLINE = 0x0a;

/** From a character to the escapes of each sequence that is read as it. */
type Chart = Map<string, string[]>;

const charts = new Map<Codec, Chart>();

/** The escapes of each sequence that is read as a non-ASCII character. */
export function spellingsOfCharacter(character: string, codec: Codec): string[] {
  // GBK is read by the decoder of GB18030.
  const written = (codec.name === 'gbk' ? codecFor('gb18030') : codec).escapesOf(character);
  const read = chartOf(codec).get(character) ?? [];
  return written === undefined || read.includes(written) ? read : [written, ...read];
}

/**
 * The segments that are read as `name`. Where there are too many, only those that spell every
 * character in its first way, every one in its second, and so on.
 */
export function spellingsOf(name: string, codec: Codec): string[] {
  // Big5 has four codes that each stand for a letter and a mark.
  const piece = codec.name === 'big5' ? /[\xCA\xEA][\u0304\u030C]|[^]/gu : /[^]/gu;
  const choices = Array.from(name.match(piece) ?? [], (text) => {
    if (text < '\x80') return [text === '%' ? '%25' : text];
    const isPair = [...text].length > 1;
    return isPair ? (chartOf(codec).get(text) ?? []) : spellingsOfCharacter(text, codec);
  });
  if (choices.some((ways) => ways.length === 0)) return [];

  const count = choices.reduce((product, ways) => product * ways.length, 1);
  if (count <= MAX_SPELLINGS) return [...combinations(choices)].map((parts) => parts.join(''));
  const most = choices.reduce((length, ways) => Math.max(length, ways.length), 1);
  return Array.from({ length: most }, (_, i) => choices.map((ways) => ways[i] ?? ways[0]).join(''));
}

/** Every list that takes one item from each of `choices`, none of which is empty. */
function* combinations<T>(choices: T[][]): Generator<T[]> {
  const count = choices.reduce((product, items) => product * items.length, 1);
  for (let number = 0; number < count; number++) {
    let rest = number;
    yield choices.map((items) => {
      const item = items[rest % items.length] as T;
      rest = Math.floor(rest / items.length);
      return item;
    });
  }
}

function chartOf(codec: Codec): Chart {
  let chart = charts.get(codec);
  if (!chart) charts.set(codec, (chart = drawChart(codec)));
  return chart;
}

/** A decoder does not show its table, so it is given every sequence, each on a line. */
function drawChart(codec: Codec): Chart {
  const chart: Chart = new Map();
  for (const shape of SHAPES[codec.name] ?? []) {
    const sequences = [...combinations(shape.map(bytesIn))];
    const lines = Uint8Array.from(sequences.flatMap((bytes) => [...bytes, NEWLINE]));
    const readings = codec.decodeLoosely(lines).split('\n');
    sequences.forEach((bytes, i) => {
      const text = readings[i] as string;
      if (!text.includes('\uFFFD'))
        chart.set(text, [...(chart.get(text) ?? []), escapeBytes(bytes)]);
    });
  }
  return chart;
}

function bytesIn([first, last]: ByteRange): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}
