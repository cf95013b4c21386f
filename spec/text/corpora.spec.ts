import { IRI } from '../../lib/index.js';
import { display, displayDomain, fromInput, lint } from '../../lib/text/index.js';
import { describeWithLists, readLines } from '../support/data.js';
import { sampleOf } from './sample.js';

const OPTIONS = [{}, { isolate: true }, { scripts: [] }, { scripts: ['Latin', 'Han'] }];

describeWithLists('real addresses', () => {
  test('real host names are shown in Unicode', () => {
    const shown = readLines('idn-hosts.txt').filter(
      (host) => display(new URL(`https://${host}`)) === `https://${host}/`,
    );
    expect(shown.length).toBeGreaterThanOrEqual(455);
  });

  test('at least 98% of registered domains are shown in Unicode, with no scheme too', () => {
    const domains = readLines('registered-domains.txt');
    const shown = domains.filter((name) => displayDomain(name) === name && display(name) === name);
    expect(shown.length / domains.length).toBeGreaterThanOrEqual(0.98);
  });

  test('lint has an error only for what is not NFC, and doubts the scripts of at most 2%', () => {
    const lines = sampleOf(readLines('iris.txt'));
    const findings = lines.map((line) => lint(line));
    const linesWith = (isWanted) => lines.filter((_, index) => findings[index].some(isWanted));
    expect(linesWith(({ severity }) => severity === 'error')).toEqual(
      lines.filter((line) => line.normalize() !== line),
    );
    const warned = linesWith(({ code }) => ['mixed-script', 'joiner'].includes(code));
    expect(warned.length / lines.length).toBeLessThanOrEqual(0.02);
  });

  describe('fromInput', () => {
    const fragile = () =>
      readLines('iris.txt').filter((line) => line.normalize() !== line || /\p{DI}/u.test(line));

    test('keeps every link, and finds no error in any', () => {
      const spoiled = [...fragile(), ...sampleOf(readLines('iris.txt'))].filter((line) => {
        const { iri, findings } = fromInput(line);
        return !iri.equals(line) || findings.some(({ severity }) => severity === 'error');
      });
      expect(spoiled).toEqual([]);
    });

    test('without exact, warns of each link that it breaks', () => {
      const isWarning = ({ code }) => ['normalized', 'hidden-character'].includes(code);
      const broken = fragile()
        .map((line) => ({ line, ...fromInput(line, { exact: false }) }))
        .filter(({ line, iri }) => !iri.equals(line));
      expect(broken.length).toBeGreaterThan(0);
      expect(broken.filter(({ findings }) => !findings.some(isWarning))).toEqual([]);
    });
  });

  test.each(['escaped-uris.txt', 'iris.txt'])('the law of display holds on %s', (name) => {
    const broken = sampleOf(readLines(name)).filter((line) => {
      const iri = new IRI(line);
      iri.username = iri.password = '';
      const forms = new Set(OPTIONS.map((options) => display(line, options)));
      return [...forms].some((shown) => !fromInput(shown).iri?.equals(iri));
    });
    expect(broken).toEqual([]);
  });
});
