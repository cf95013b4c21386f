import fc from 'fast-check';
import { deepStrictEqual } from 'node:assert';
import { parseURLWithValidationErrors } from 'whatwg-url';
import { isASCII } from '../../lib/base/ascii.js';
import { IRI, toIRI } from '../../lib/index.js';
import { check } from '../support/property.js';
import { absolute, scenario } from './generators.js';
import { checkLaws, expectSame } from './laws.js';

test('laws 1 to 5 hold over inputs, bases, setters and searchParams', () => {
  const counts = { checked: 0, refused: 0, excused: 0 };
  check(
    fc.property(scenario, (given) => void counts[checkLaws(IRI, given)]++),
    6000,
  );
  expect(counts.checked).toBeGreaterThan(counts.refused);
  expect(counts.excused).toBeLessThan(counts.checked / 50);
}, 3_600_000);

const AROUND_IDNA = /^(?:domain-to-ASCII|IPv4-(?!in-IPv6))/;

test('an error has the reason that the Standard gives', () => {
  check(
    fc.property(absolute, (input) => {
      if (checkLaws(IRI, { input }) !== 'refused') return;
      const reason = parseURLWithValidationErrors(input.toWellFormed()).validationErrors.at(-1);
      // Where the engine's IDNA departs, a host that ends in a bad number fails at the other step.
      const mayDepart = !isASCII(input) && AROUND_IDNA.test(reason);
      const expected = mayDepart ? expect.stringMatching(AROUND_IDNA) : reason;
      expect(() => new IRI(input)).toThrow(expect.objectContaining({ reason: expected }));
    }),
  );
});

test('a changed IRI deeply equals a new one with its href, before anything is read', () => {
  check(
    fc.property(scenario, ({ input, base, steps }) => {
      const [unread, twin] = [IRI.parse(input, base), IRI.parse(input, base)];
      if (!unread) return;
      for (const iri of [unread, twin]) {
        for (const { set, value, call, args } of steps) {
          if (call) iri.searchParams[call](...args);
          else if (set !== 'href' || IRI.canParse(value)) iri[set] = value;
        }
      }
      const fresh = new IRI(twin.href);
      // Only the `protocol` setter makes an `href` that parses otherwise, as `checkLaws` shows.
      const isMoved = twin.protocol === 'file:' && steps.some(({ set }) => set === 'protocol');
      if (!isMoved || fresh.href === twin.href) deepStrictEqual(unread, fresh);
    }),
  );
});

test('fromURI decodes as toIRI does, and names the same resource', () => {
  const upperCase = (uri) => uri.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
  check(
    fc.property(absolute, (input) => {
      const iri = IRI.parse(input);
      if (!iri) return;
      const decoded = IRI.fromURI(iri.uriHref);
      expectSame(decoded.href, toIRI(iri.uriHref), 'href');
      expectSame(upperCase(decoded.uriHref), upperCase(iri.uriHref), 'uriHref');
      expectSame(new IRI(decoded.href).href, decoded.href, 'href parsed again');
    }),
  );
});
