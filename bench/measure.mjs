// Times contenders against each other in interleaved rounds, and reports the ratios.

/**
 * @typedef {object} Contender
 * @property {string} name
 * @property {any} library
 * @property {(library: any, input: any) => string | boolean} work Uses nothing but its arguments.
 *
 * @typedef {object} Contest
 * @property {string} title
 * @property {unknown[]} inputs
 * @property {Contender[]} contenders Ours is the first.
 */

const ROUNDS = 61;
const ROUND_MS = 10;
// A slow peer gets fewer rounds.
const MIN_ROUNDS = 9;
const MAX_MATCH_MS = 1500;
const WARM_UP_MS = 120;

export let checksum = 0;

/**
 * Each contender gets its own copy of the loop, as the engine tunes a call site to what it has
 * seen there. Reading a result's last character makes the engine finish building that string.
 * @param {Contender} contender
 * @returns {(inputs: unknown[]) => number}
 */
function compile({ name, library, work }) {
  const source = `/* ${name} ${checksum} */ const work = ${work};
    return (inputs) => {
      let sum = 0;
      for (let i = 0; i < inputs.length; i++) {
        const result = work(library, inputs[i]);
        sum += typeof result === 'string' ? result.charCodeAt(result.length - 1) | 0 : +result;
      }
      return sum;
    };`;
  return new Function('library', source)(library);
}

/**
 * Nanoseconds for one input, over whole passes that last at least `duration`.
 * @param {(inputs: unknown[]) => number} pass
 * @param {unknown[]} inputs
 * @param {number} duration
 */
function time(pass, inputs, duration) {
  const start = performance.now();
  let passes = 0;
  do {
    checksum = (checksum + pass(inputs)) % 0x10000000;
    passes++;
  } while (performance.now() - start < duration);
  return ((performance.now() - start) * 1e6) / passes / inputs.length;
}

/**
 * @param {number[]} values
 * @param {number} share
 */
export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] ?? NaN;
}

/** @param {number[]} ratios */
export function describeRatios(ratios) {
  const [median, low, high] = [0.5, 0.25, 0.75].map((share) =>
    Number(quantile(ratios, share).toPrecision(3)),
  );
  return `${median} (${low}–${high})`;
}

/**
 * Compiles and warms up a contender. One that throws on some inputs is timed on the rest.
 * @param {Contender} contender
 * @param {unknown[]} given
 */
function prepare(contender, given) {
  const pass = compile(contender);
  // Through JSON, so that each input is a plain string, and not a slice of a file or a rope.
  const inputs = JSON.parse(JSON.stringify(given)).filter((/** @type {unknown} */ input) =>
    succeeds(() => pass([input])),
  );
  const round = (duration = ROUND_MS) => time(pass, inputs, duration);
  round(WARM_UP_MS);
  return { round, refused: given.length - inputs.length };
}

/**
 * Each peer meets ours alone, or the garbage of a third would be collected on its time.
 * @param {Contest} contest
 * @returns {Generator<string, unknown>} The lines of the report.
 */
export function* runContest({ title, inputs, contenders: [first, ...peers] }) {
  if (!first || inputs.length === 0) return yield `${title}: no such input\n`;
  yield `${title} (inputs: ${inputs.length})`;
  for (const peer of peers) {
    const [ours, theirs] = [prepare(first, inputs), prepare(peer, inputs)];
    const deadline = performance.now() + MAX_MATCH_MS;
    const rounds = [];
    while (rounds.length < ROUNDS && (rounds.length < MIN_ROUNDS || performance.now() < deadline)) {
      rounds.push({ ours: ours.round(), theirs: theirs.round() });
    }
    const median = (/** @type {number[]} */ times) => quantile(times, 0.5).toFixed(0);
    const times = `${median(rounds.map((round) => round.theirs))} ns against ${median(rounds.map((round) => round.ours))}`;
    const ratios = describeRatios(rounds.map((round) => round.theirs / round.ours));
    const refusals = theirs.refused ? `; throws on ${theirs.refused}` : '';
    yield `  ${peer.name.padEnd(20)}${ratios.padEnd(24)}${times}${refusals}`;
  }
  yield '';
}

/** @param {() => unknown} action */
export function succeeds(action) {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
