import { IRI } from '../../lib/index.js';
import { describeWithData, readJSON } from '../support/data.js';
import { KNOWN_GAPS } from './known-gaps.js';
import {
  casesOf,
  checkParseCase,
  checkSetterCase,
  hostCasesOf,
  passesHostCase,
  setterCasesOf,
} from './wpt.js';

function failuresOf(cases, checkCase) {
  expect(cases.length).toBeGreaterThan(0);
  return cases.flatMap((entry) => {
    try {
      checkCase(IRI, entry);
      return [];
    } catch (error) {
      return [`${JSON.stringify(entry)}: ${error.message}`];
    }
  });
}

describeWithData('web-platform tests', () => {
  test.each(['urltestdata.json', 'urltestdata-javascript-only.json'])('%s', (file) => {
    expect(failuresOf(casesOf(readJSON(`wpt/${file}`)), checkParseCase)).toEqual([]);
  });

  test('setters_tests.json', () => {
    expect(failuresOf(setterCasesOf(readJSON('wpt/setters_tests.json')), checkSetterCase)).toEqual(
      [],
    );
  });

  test.each([
    ['toascii.json', 80],
    ['IdnaTestV2.json', 2596],
  ])('%s, but for the known gaps in the platform’s tables', (file, floor) => {
    const cases = hostCasesOf(readJSON(`wpt/${file}`));
    const failing = cases.filter((entry) => !passesHostCase(IRI, entry));
    const listed = cases.filter(
      ({ input, output }) =>
        output !== null && KNOWN_GAPS.some(({ pattern }) => pattern.test(input)),
    );
    expect(cases.length - failing.length).toBeGreaterThanOrEqual(floor);
    // The list is that of Node 20. Newer tables close gaps, and must open none.
    if (process.versions.node.startsWith('20.')) expect(failing).toEqual(listed);
    else expect(listed).toEqual(expect.arrayContaining(failing));
  });
});
