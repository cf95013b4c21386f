// Times contenders against each other in interleaved rounds, and prints the ratios.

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

const ROUNDS = 41;
const ROUND_MS = 4;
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

/** @param {Contest} contest */
export function runContest({ title, inputs: given, contenders }) {
  if (given.length === 0) return console.log(`${title}: no such input\n`);
  const runs = contenders.map((contender) => {
    // Through JSON, so that each input is a plain string, and not a slice of a file or a rope.
    const inputs = JSON.parse(JSON.stringify(given));
    const pass = compile(contender);
    // A peer that throws on some input is timed on the rest.
    const taken = inputs.filter((/** @type {unknown} */ input) => succeeds(() => pass([input])));
    // A peer that takes seconds over a pass gets a single round.
    const isSlow = taken.length > 0 && time(pass, taken, WARM_UP_MS) * taken.length > 1e9;
    return {
      name: contender.name,
      pass,
      taken,
      rounds: isSlow ? 1 : ROUNDS,
      times: /** @type {number[]} */ ([]),
    };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { pass, taken, times, rounds } of round % 2 ? runs.toReversed() : runs) {
      if (round < rounds) times.push(time(pass, taken, ROUND_MS));
    }
  }

  const ours = runs[0]?.times ?? [];
  console.log(`${title} (inputs: ${given.length})`);
  for (const { name, taken, times } of runs) {
    const ratio =
      times === ours ? '' : describeRatios(times.map((ns, round) => ns / (ours[round] ?? NaN)));
    const refused = taken.length < given.length ? `; throws on ${given.length - taken.length}` : '';
    console.log(
      `  ${name.padEnd(20)}${quantile(times, 0.5).toFixed(0).padStart(11)} ns   ${ratio}${refused}`,
    );
  }
  console.log();
}

/** @param {() => unknown} action */
function succeeds(action) {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
