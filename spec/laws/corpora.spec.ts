import { IRI } from '../../lib/index.js';
import { describeWithLists, readLines } from '../support/data.js';
import { isInEscapedSet } from '../support/escaped-set.js';
import { sampleOf } from '../support/property.js';
import { checkLaws } from './laws.js';

const keptCharacters = (text) => [...text].filter((c) => c > '\x7F' && !isInEscapedSet(c)).join('');
const afterHost = (text) => text.replace(/^[^/]*\/\/[^/?#]*/, '');

describeWithLists('real addresses', () => {
  test.each(['web-urls.txt', 'iris.txt', 'escaped-uris.txt'])(
    'every line of %s keeps the laws',
    (file) => {
      for (const input of sampleOf(readLines(file))) {
        const outcome = checkLaws(IRI, { input }, { isGenerated: false });
        expect(outcome).not.toBe('excused');
        if (outcome === 'refused') continue;
        expect(keptCharacters(afterHost(new IRI(input).href))).toBe(
          keptCharacters(afterHost(input)),
        );
      }
    },
  );

  test('every name of idn-hosts.txt keeps the laws, and stays in Unicode', () => {
    for (const name of sampleOf(readLines('idn-hosts.txt'))) {
      const input = `https://${name}/`;
      expect(checkLaws(IRI, { input }, { isGenerated: false })).toBe('checked');
      expect(new IRI(input).hostname).toBe(name);
      expect(IRI.fromURI(new URL(input)).hostname).toBe(name);
    }
  });
});
