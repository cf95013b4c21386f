import fc from 'fast-check';
import { soup } from '../support/property.js';
import { onEach, runProbe, useProject, WEB_ENGINES } from './support/engines.js';

// A long query is held in another way than a short one.
const PADDINGS = ['x', 'x'.repeat(10_000)];
const QUERY_PIECES = [
  ...'%&=+aé東😀\uFEFF\uD83E',
  ...'%2 %2B %00 %80 %C3 %A9 %E6%9D %F0%9F%98 %ED%A0%80 %EF%BB%BF %FF'.split(' '),
];

const project = useProject();

onEach(WEB_ENGINES, describe)('%s', (engine) => {
  let found;
  beforeAll(async () => {
    const queries = fc.sample(soup(QUERY_PIECES, 6), { seed: 3987, numRuns: 3000 });
    found = await runProbe(project, engine, 'platform', { paddings: PADDINGS, queries });
  });

  test('Response.redirect and Request escape an IRI', () => {
    expect(found.location).toBe('https://a.example/%E6%9D%B1%E4%BA%AC');
    expect(found.requestURL).toBe('https://xn--r8jz45g.jp/%C3%A9');
  });

  test('a header made from a whole IRI holds its URI', () => {
    expect(found.header).toBe('https://a.example/%E6%9D%B1%E4%BA%AC');
  });

  test('structuredClone throws, where it would give an object with no address', () => {
    expect(found.clone).toBe('DataCloneError');
  });

  test('Headers does not escape an href, so it needs uriHref', () => {
    expect(found.latin1Header).toBe('https://a.example/é');
  });

  test('toIRI has the Punycode and the NFC that it needs', () => {
    expect(found.readable).toBe('https://例え.jp/é/e%CC%81');
  });

  test('searchParams is live, and is a form body, for a short query and a long one', () => {
    expect(found.changes).toEqual(
      PADDINGS.map((padding) => ({
        changed: `?a=東+京&b=é&pad=${padding}`,
        replaced: `?z=ü&pad=${padding}&y=2`,
        size: 3,
        isNative: true,
        copy: `z=%C3%BC&pad=${padding}&y=2`,
        type: expect.stringMatching(/^application\/x-www-form-urlencoded/),
        body: `z=%C3%BC&pad=${padding}&y=2`,
      })),
    );
  });

  test('searchParams reads broken escapes as the Standard does', () => {
    expect(found.misreadQueries).toEqual([]);
  });
});
