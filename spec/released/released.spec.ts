// What was written against an earlier release, or by it, keeps working.

import { IRI } from '../../lib/index.js';
import { runExamples } from '../support/run-examples.js';
import { RELEASES } from './releases.js';

describe.each(RELEASES)('$version', ({ examples, breaks, written }) => {
  test('each listed break is in an example', () => {
    expect(breaks.filter(([before]) => !examples.join('').includes(before))).toEqual([]);
  });

  test('but for those, each example runs as it did', () => {
    const upgraded = examples.map((code) =>
      breaks.reduce((text, [before, now]) => text.replace(before, () => now), code),
    );
    expect(runExamples(upgraded).filter(Boolean)).toEqual([]);
  });

  test('each href and uriHref that it wrote parses back', () => {
    expect(written).toHaveLength(200);
    for (const [href, uriHref] of written) {
      expect([new IRI(href).href, new IRI(href).uriHref, new IRI(uriHref).href]).toEqual([
        href,
        uriHref,
        uriHref,
      ]);
    }
  });
});
