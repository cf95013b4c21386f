import { casesOf, hostCasesOf, setterCasesOf } from '../conformance/wpt.js';
import { describeWithData, readJSON } from '../support/data.js';
import { DOMAIN_DEPARTURES, TO_URL_DEPARTURES } from './support/departures.js';
import { readTable } from './support/docs.js';
import { ENGINES, runProbe, TITLES, useProject } from './support/engines.js';

const read = (...names) => names.flatMap((name) => readJSON(`wpt/${name}.json`));
const unlisted = (texts, patterns) =>
  texts.filter((text) => !patterns.some((pattern) => pattern.test(text)));

describeWithData('web-platform tests', () => {
  const project = useProject();

  describe.each(ENGINES)('%s', (engine) => {
    let cases;
    let failures;
    beforeAll(async () => {
      cases = {
        parsing: casesOf(read('urltestdata', 'urltestdata-javascript-only')),
        setters: setterCasesOf(readJSON('wpt/setters_tests.json')),
        hosts: hostCasesOf(read('toascii', 'IdnaTestV2')),
      };
      failures = await runProbe(project, engine, 'wpt', cases);
    });

    test('every setter case passes', () => {
      expect(failures.setters).toEqual([]);
    });

    test.each(['parsing', 'hosts'])('every %s case passes, but for the listed domains', (group) => {
      const inputs = failures[group].map(({ input }) => input);
      expect(unlisted(inputs, DOMAIN_DEPARTURES[engine])).toEqual([]);
    });

    test('toURL() keeps every href, but for the listed kinds', () => {
      const hrefs = failures.toURL.map(({ href }) => href);
      expect(unlisted(hrefs, TO_URL_DEPARTURES[engine])).toEqual([]);
    });

    // At least, as a newer release of an engine may close a gap.
    test('at least as many pass as the docs say', () => {
      const row = readTable('runtimes.md', 'Engine').find(
        ({ Engine }) => Engine === TITLES[engine],
      );
      for (const column of ['Parsing', 'Setters', 'Hosts']) {
        const group = column.toLowerCase();
        const [passed, total] = row[column].replaceAll(',', '').split(' of ').map(Number);
        expect(cases[group].length).toBe(total);
        expect(total - failures[group].length).toBeGreaterThanOrEqual(passed);
      }
    });
  });
});
