import { gzippedSize } from '../../bench/bundle.mjs';

// An alarm for an import that pulls in too much, and no budget to write code for.
test('importing IRI alone takes under 14 KB', () => {
  expect(gzippedSize('IRI', 'iri-url')).toBeLessThanOrEqual(14 * 1024);
});
