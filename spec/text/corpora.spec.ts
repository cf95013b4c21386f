import { IRI } from '../../lib/index.js';
import { display, displayDomain, fromInput, lint } from '../../lib/text/index.js';
import { describeWithLists, readLines } from '../support/data.js';

describeWithLists('real addresses', () => {
  const linesWith = (name, isWanted) => readLines(name).filter((line) => lint(line).some(isWanted));

  test('real host names are shown in Unicode', () => {
    const shown = readLines('idn-hosts.txt').filter(
      (host) => display(new URL(`https://${host}`)) === `https://${host}/`,
    );
    expect(shown.length).toBeGreaterThanOrEqual(455);
  });

  test('at least 98% of registered domains are shown in Unicode', () => {
    const domains = readLines('registered-domains.txt');
    const shown = domains.filter((domain) => displayDomain(domain) === domain);
    expect(shown.length / domains.length).toBeGreaterThanOrEqual(0.98);
  });

  test('the lines with an error are exactly those that are not NFC', () => {
    expect(linesWith('iris.txt', ({ severity }) => severity === 'error')).toEqual(
      readLines('iris.txt').filter((line) => line.normalize() !== line),
    );
  });

  test('at most 2% of the lines are said to mix scripts or misuse a joiner', () => {
    const warned = linesWith('iris.txt', ({ code }) => ['mixed-script', 'joiner'].includes(code));
    expect(warned.length / readLines('iris.txt').length).toBeLessThanOrEqual(0.02);
  });

  test.each(['escaped-uris.txt', 'iris.txt'])('the law of display holds on %s', (name) => {
    const broken = readLines(name).filter((line) => {
      const iri = new IRI(line);
      iri.username = iri.password = '';
      return [{}, { isolate: true }, { scripts: [] }, { scripts: ['Latin', 'Han'] }].some(
        (options) => !fromInput(display(line, options)).iri?.equals(iri),
      );
    });
    expect(broken).toEqual([]);
  });
});
