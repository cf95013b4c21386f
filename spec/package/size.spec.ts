import { gzippedSize } from '../../bench/bundle.mjs';

// The size that has been reached. Lower it when the bundle shrinks; it must stay within 8 KB.
const BUDGET = 8192;

test('importing IRI alone stays within its size', () => {
  expect(gzippedSize('IRI', 'iri-url')).toBeLessThanOrEqual(BUDGET);
});
