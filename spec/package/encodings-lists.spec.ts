// The guesses on the real lists. A share or a count needs the whole list, which is slow.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromLegacyURI, guessEncodings, repair } from '../../lib/encodings/index.js';
import { toURI } from '../../lib/index.js';
import { describeWithLists, readLines } from '../support/data.js';

const read = (uri) => fromLegacyURI(uri, guessEncodings(uri));
const isUTF8 = (uri) => !Buffer.from(unescape(uri), 'latin1').toString().includes('\uFFFD');

describeWithLists('the links of escaped-uris.txt', () => {
  const labels = readFileSync(join(__dirname, '../encodings/escaped-uris.labels.tsv'), 'utf8')
    .match(/^\d.*/gm)
    .map((line) => line.split('\t'));

  test('the labels are for just the lines that are not UTF-8, and each fits', () => {
    const uris = readLines('escaped-uris.txt');
    expect(labels.map(([line]) => uris[line - 1])).toEqual(uris.filter((uri) => !isUTF8(uri)));
    const misfits = labels.filter(
      ([n, label]) => fromLegacyURI(uris[n - 1], label) === uris[n - 1],
    );
    expect(misfits).toEqual([]);
  });

  test.each([
    ['tune', 'with', 0.95],
    ['tune', 'without', 0.9],
    ['held', 'with', 0.95],
    ['held', 'without', 0.9],
  ])('the %s half is read rightly %s its hosts', (half, hosts, target) => {
    const uris = readLines('escaped-uris.txt');
    const rows = labels.filter((row) => row[2] === half);
    const right = rows.filter(([line, label]) => {
      const uri = hosts === 'with' ? uris[line - 1] : uris[line - 1].replace(/^.*?\/\/[^/?]*/, '');
      return read(uri) === fromLegacyURI(uri, label);
    });
    expect(right.length / rows.length).toBeGreaterThanOrEqual(target);
  });

  test('those in UTF-8 are read as UTF-8', () => {
    const labelled = new Set(labels.map(([line]) => line - 1));
    const uris = readLines('escaped-uris.txt').filter((_, i) => !labelled.has(i));
    const sample = uris.filter((_, i) => i % 5 === 0);
    expect(sample.filter((uri) => read(uri) !== fromLegacyURI(uri, 'utf-8'))).toEqual([]);
  });
});

describeWithLists('repair on the real lists', () => {
  const changed = (lines) => lines.flatMap((line, i) => (repair(line).repairs[0] ? [i + 1] : []));

  test('only the damaged lines change', () => {
    expect(changed(readLines('escaped-uris.txt'))).toEqual([1398, 1674, 1675, 1676, 1677]);
    expect(changed([...readLines('iris.txt'), ...readLines('web-urls.txt')])).toEqual([]);
    expect(changed(readLines('hrefs.jsonl').map((line) => JSON.parse(line)[1]))).toEqual([]);
  });
});

describeWithLists('the links of iris.txt', () => {
  test('none that is in UTF-8 is read in a later encoding', () => {
    const uris = readLines('iris.txt').map((line) => toURI(line));
    const misread = uris
      .filter(isUTF8)
      .filter(
        (uri) => fromLegacyURI(uri, ['utf-8', 'sjis', 'latin1']) !== fromLegacyURI(uri, 'utf-8'),
      );
    expect(misread).toEqual([]);
  });
});
