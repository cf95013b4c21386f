import { gzippedSize } from '../../bench/bundle.mjs';

const BUDGET = 12 * 1024;

test('importing IRI alone stays within its size', () => {
  expect(gzippedSize('IRI', 'iri-url')).toBeLessThanOrEqual(BUDGET);
});
