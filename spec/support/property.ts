import fc from 'fast-check';

const env = globalThis.process?.env ?? {};

/** Runs a property with a fixed seed. `IRI_RUNS` and `IRI_SEED` make a longer or another run. */
export function check(property, numRuns = 3000) {
  fc.assert(property, {
    seed: Number(env.IRI_SEED ?? 3987),
    numRuns: Number(env.IRI_RUNS ?? numRuns),
  });
}

/** Strings made of up to `maxLength` of the given pieces. */
export function soup(pieces, maxLength = 10) {
  return fc
    .array(fc.constantFrom(...pieces), { maxLength, size: 'max' })
    .map((list) => list.join(''));
}
