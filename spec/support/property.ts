import fc from 'fast-check';

const env = globalThis.process?.env ?? {};

/** A tenth of a property's cases, all of them if `IRI_RUNS` is `full`, or the number that it gives. */
export function runsOf(full) {
  if (!env.IRI_RUNS) return Math.ceil(full / 10);
  if (env.IRI_RUNS === 'full') return full;
  // With no cases, any property would pass.
  if (!/^[1-9]\d*$/.test(env.IRI_RUNS)) throw new Error('IRI_RUNS must be "full" or a number');
  return Number(env.IRI_RUNS);
}

/** Every tenth item of a long list, or all of them if `IRI_RUNS` is set. */
export function sampleOf(list) {
  return env.IRI_RUNS ? list : list.filter((_, index) => index % 10 === 0);
}

/** Runs a property with a fixed seed, or with `IRI_SEED`. */
export function check(property, fullRuns = 3000) {
  fc.assert(property, { seed: Number(env.IRI_SEED ?? 3987), numRuns: runsOf(fullRuns) });
}

/** Strings made of up to `maxLength` of the given pieces. */
export function soup(pieces, maxLength = 10) {
  return fc
    .array(fc.constantFrom(...pieces), { maxLength, size: 'max' })
    .map((list) => list.join(''));
}
