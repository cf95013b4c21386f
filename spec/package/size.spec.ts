import { gzippedSize } from '../../bench/bundle.mjs';

// The size that has been reached, and a few bytes for another version of zlib. It must stay
// within 8 KB (8,192 bytes).
const BUDGET = 8130;

test('importing IRI alone stays within its size', () => {
  expect(gzippedSize('IRI', 'iri-url')).toBeLessThanOrEqual(BUDGET);
});
