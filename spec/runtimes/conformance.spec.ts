import { casesOf, hostCasesOf, setterCasesOf } from '../conformance/wpt.js';
import { readNonStarters, readUnicodeCases } from '../idna/unicode-cases.js';
import { describeWithData, readJSON } from '../support/data.js';
import {
  DOMAIN_DEPARTURES,
  hasBadPunycode,
  isNewInUnicode18,
  TO_URL_DEPARTURES,
} from './support/departures.js';
import { readTable } from './support/docs.js';
import {
  ENGINES,
  onEach,
  runProbe,
  runProbeWithIDNA,
  TITLES,
  useProject,
  WEB_ENGINES,
} from './support/engines.js';

const GROUPS = ['parsing', 'setters', 'hosts'];

const read = (...names) => names.flatMap((name) => readJSON(`wpt/${name}.json`));
const inputsOf = (cases) => cases.map(({ input }) => input);
const rowOf = (engine) =>
  readTable('runtimes.md', 'Engine').find(({ Engine }) => Engine === TITLES[engine]);
const numbersIn = (cell) => cell.match(/[\d,]+/g).map((text) => Number(text.replace(',', '')));

/** The failures are exactly the cases that the departures match, and none of those is idle. */
function expectExactly(departures, cases, failures) {
  const listed = cases.filter((entry) => departures.some((matches) => matches(entry)));
  expect(inputsOf(failures)).toEqual(inputsOf(listed));
  expect(departures.filter((matches) => !failures.some(matches))).toEqual([]);
}

describeWithData('web-platform tests', () => {
  const project = useProject();
  let cases;
  beforeAll(() => {
    cases = {
      parsing: casesOf(read('urltestdata', 'urltestdata-javascript-only')),
      setters: setterCasesOf(readJSON('wpt/setters_tests.json')),
      hosts: hostCasesOf(read('toascii', 'IdnaTestV2')),
    };
  });
  const countsOf = (failures) =>
    GROUPS.map((group) => cases[group].length - failures[group].length);

  test('the docs give the number of cases', () => {
    const [totals] = readTable('runtimes.md', 'Engine');
    expect(numbersIn(totals['With the import'])).toEqual(
      GROUPS.map((group) => cases[group].length),
    );
  });

  describe.each(ENGINES)('%s, with iri-url/idna', (engine) => {
    let failures;
    let unicode;
    beforeAll(async () => {
      const input = { cases, unicodeCases: readUnicodeCases(), nonStarters: readNonStarters() };
      ({ failures, unicode } = await runProbeWithIDNA(project, engine, 'idna', input));
    });

    test('every case passes, but for the hosts that are new in Unicode 18', () => {
      expect([failures.parsing, failures.setters]).toEqual([[], []]);
      expectExactly([isNewInUnicode18], cases.hosts, failures.hosts);
    });

    test('IdnaTestV2.txt passes, but where it needs a newer NFC than the engine has', () => {
      expect(unicode.failing).toEqual([]);
      expect(unicode.passed).toBeGreaterThan(6000);
    });

    test('the docs give these figures', () => {
      expect(numbersIn(rowOf(engine)['With the import'])).toEqual(countsOf(failures));
      expect(numbersIn(rowOf(engine)['Excused for NFC'])).toEqual([unicode.excused]);
    });
  });

  onEach(WEB_ENGINES, describe)('%s, with its own IDNA', (engine) => {
    let failures;
    beforeAll(async () => (failures = await runProbe(project, engine, 'wpt', cases)));

    test('every parsing and setter case passes', () => {
      expect([failures.parsing, failures.setters]).toEqual([[], []]);
    });

    test('exactly the listed hosts fail, and its URL differs from whatwg-url on each', () => {
      expectExactly(DOMAIN_DEPARTURES[engine], cases.hosts, failures.hosts);
      // On the newest code points, whatwg-url itself differs from the cases.
      const agreed = failures.hosts.filter(({ engineDiffers }) => !engineDiffers);
      expect(agreed.filter((entry) => !isNewInUnicode18(entry))).toEqual([]);
    });

    test('toURL() changes exactly the listed kinds of href', () => {
      const parsed = cases.parsing.filter(({ failure }) => !failure);
      expectExactly(TO_URL_DEPARTURES[engine], parsed, failures.toURL);
      const forPunycode = failures.toURL.filter(hasBadPunycode);
      expect(forPunycode.filter(({ engineDiffers }) => !engineDiffers)).toEqual([]);
    });

    test('the docs give these figures', () => {
      expect(numbersIn(rowOf(engine)['Without it'])).toEqual(countsOf(failures));
    });
  });

  onEach(['jsc', 'quickjs'], describe)('%s, with no IDNA', (engine) => {
    let failures;
    beforeAll(async () => (failures = await runProbe(project, engine, 'wpt', cases)));

    test('a case passes, or throws the error that names the import', () => {
      const all = GROUPS.flatMap((group) => failures[group]);
      expect(all.filter(({ code }) => code !== 'ERR_NO_IDNA')).toEqual([]);
    });

    test('toURL() says that there is no URL', () => {
      const codes = new Set(failures.toURL.map(({ code }) => code));
      expect(codes).toEqual(new Set(['ERR_NO_URL']));
    });

    test('the docs give these figures', () => {
      expect(numbersIn(rowOf(engine)['Without it'])).toEqual(countsOf(failures));
    });
  });
});
