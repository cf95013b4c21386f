// The labels of a domain to and from Punycode (RFC 3492). Nothing is mapped or judged here.

// The parameters of §5.
const BASE = 36;
const T_MIN = 1;
const T_MAX = 26;
const SKEW = 38;
const DAMP = 700;
const INITIAL_BIAS = 72;
const INITIAL_CODE_POINT = 0x80;

const LAST_CODE_POINT = 0x10ffff;
const PREFIX = 'xn--';
const DIGITS = 'abcdefghijklmnopqrstuvwxyz0123456789';

/** For a domain that IDNA would leave as it is. */
export function encodeLabels(domain: string): string {
  return domain.replace(/[^.]+/g, encodeLabel);
}

/** For an ASCII domain in lower case. Gives `undefined` for malformed Punycode. */
export function decodeLabels(domain: string): string | undefined {
  const labels = domain
    .split('.')
    .map((label) =>
      label.startsWith(PREFIX) ? decodePunycode(label.slice(PREFIX.length)) : label,
    );
  return labels.includes(undefined) ? undefined : labels.join('.');
}

/** §6.3. Each delta says which character to insert next, and where. */
export function encodeLabel(label: string): string {
  const codePoints: number[] = [];
  let basic = '';
  for (const character of label) {
    const codePoint = character.codePointAt(0) as number;
    codePoints.push(codePoint);
    if (codePoint < INITIAL_CODE_POINT) basic += character;
  }
  if (basic === label) return label;
  let output = PREFIX + (basic && `${basic}-`);
  let handled = basic.length;
  let bias = INITIAL_BIAS;
  let delta = 0;

  for (let least = INITIAL_CODE_POINT; handled < codePoints.length; delta++) {
    let next = LAST_CODE_POINT;
    for (const codePoint of codePoints)
      if (codePoint >= least && codePoint < next) next = codePoint;
    delta += (next - least) * (handled + 1);
    for (const codePoint of codePoints) {
      if (codePoint < next) delta++;
      if (codePoint !== next) continue;
      let rest = delta;
      for (let place = 1, limit; rest >= (limit = threshold(place, bias)); place++) {
        output += DIGITS[limit + ((rest - limit) % (BASE - limit))];
        rest = Math.floor((rest - limit) / (BASE - limit));
      }
      output += DIGITS[rest];
      bias = adapt(delta, handled + 1, handled === basic.length);
      handled++;
      delta = 0;
    }
    least = next + 1;
  }
  return output;
}

/** §6.2. */
function decodePunycode(label: string): string | undefined {
  const basicLength = Math.max(label.lastIndexOf('-'), 0);
  const characters = [...label.slice(0, basicLength)];
  let codePoint = INITIAL_CODE_POINT;
  let bias = INITIAL_BIAS;
  let position = 0;

  for (let index = basicLength > 0 ? basicLength + 1 : 0; index < label.length; position++) {
    let delta = 0;
    for (let place = 1, weight = 1; ; place++) {
      const digit = DIGITS.indexOf(label[index++] ?? '-');
      if (digit < 0) return undefined;
      delta += digit * weight;
      const limit = threshold(place, bias);
      if (digit < limit) break;
      weight *= BASE - limit;
    }
    const count = characters.length + 1;
    codePoint += Math.floor((position + delta) / count);
    // Negated, as a delta past all bounds is not a number.
    if (!(codePoint <= LAST_CODE_POINT)) return undefined;
    position = (position + delta) % count;
    bias = adapt(delta, count, characters.length === basicLength);
    characters.splice(position, 0, String.fromCodePoint(codePoint));
  }
  return characters.join('');
}

/** A digit below this is the last of its number. */
function threshold(place: number, bias: number): number {
  return Math.min(Math.max(place * BASE - bias, T_MIN), T_MAX);
}

/** §6.1. */
function adapt(delta: number, count: number, isFirst: boolean): number {
  let bias = 0;
  delta = Math.floor(delta / (isFirst ? DAMP : 2));
  delta += Math.floor(delta / count);
  for (; delta > ((BASE - T_MIN) * T_MAX) >> 1; bias += BASE)
    delta = Math.floor(delta / (BASE - T_MIN));
  return bias + Math.floor((BASE * delta) / (delta + SKEW));
}
