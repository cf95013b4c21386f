import { isAddress } from '../base/arguments.js';
import { WIDE_DOTS } from '../base/characters.js';
import { typeError } from '../base/errors.js';
import { withinLimit, withinMediumLimit } from '../base/limits.js';
import {
  join,
  locate,
  split,
  startsOf,
  type ComponentName,
  type Components,
} from '../syntax/components.js';
import { encodeComponent, textOfValue, valueEncoder, type ComponentValue } from './component.js';
import {
  checkHostIsPresent,
  checkOutsideBlobHost,
  checkReadsAlike,
  checkSegment,
  rootless,
} from './structure.js';

/** Stands for a value while the structure is read. A letter, so that it can be part of a scheme. */
const PLACEHOLDER = 'x';

const LABEL_SEPARATOR = new RegExp(`[.${WIDE_DOTS}]`);

/** Gives the text for a value, given the text of its component before and after it. */
type Writer = (value: ComponentValue, before: string, after: string) => string;

/**
 * Builds a reference, escaping each value for the component where it lands. The structure comes
 * from the literal text alone, and from a `URL` or an `IRI` at the very start.
 *
 * @throws {TypeError} for null and undefined, and where no escape can keep a value in its place.
 * @example
 * iriTemplate`/wiki/${'AC/DC'}?q=${'é&x'}`; // '/wiki/AC%2FDC?q=é%26x'
 */
export function iriTemplate(strings: TemplateStringsArray, ...values: ComponentValue[]): string {
  if (!Array.isArray(strings)) {
    throw typeError(
      'ERR_INVALID_ARG_TYPE',
      'iriTemplate is a tag: write iriTemplate`/a/${b}`, without parentheses',
    );
  }
  const literals = Array.from(
    strings,
    (literal: string | undefined) => literal ?? refuseToFill('it has a bad backslash escape'),
  );
  let skeleton = literals[0] ?? '';
  const slots = new Map<number, ComponentValue>();
  for (const [index, value] of values.entries()) {
    if (index === 0 && skeleton === '' && isAddress(value)) {
      skeleton = value.href;
    } else {
      slots.set(skeleton.length, value);
      skeleton += PLACEHOLDER;
    }
    skeleton += literals[index + 1] ?? '';
  }
  for (const index of slots.keys()) {
    if (/%[\da-f]?$/i.test(skeleton.slice(Math.max(0, index - 2), index)))
      refuseToFill('a value would complete a "%" escape');
  }
  if (slots.size === 0) return withinLimit(skeleton);
  const filled = join(fillParts(checkReadsAlike(withinMediumLimit(skeleton)), slots));
  // An empty value may have left a space at an end.
  return checkReadsAlike(withinLimit(filled));
}

function refuseToFill(problem: string): never {
  throw typeError('ERR_UNSAFE_REFERENCE', `Cannot fill the template: ${problem}`);
}

/** `slots` has each value under the index of its placeholder. */
function fillParts(skeleton: string, slots: Map<number, ComponentValue>): Components {
  const [firstSlot = 0] = slots.keys();
  checkOutsideBlobHost(skeleton, firstSlot);
  const offsets = locate(skeleton);
  const parts = split(skeleton, offsets);
  const starts = startsOf(offsets);
  const writeEscaped = valueEncoder();
  const fill = (text: string, start: number, write: Writer): string =>
    text.replaceAll(PLACEHOLDER, (letter, index: number) =>
      slots.has(start + index)
        ? write(
            slots.get(start + index) as ComponentValue,
            text.slice(0, index),
            text.slice(index + 1),
          )
        : letter,
    );
  const fillPart = (name: ComponentName, write: Writer = writeEscaped): string | undefined =>
    parts[name] && fill(parts[name], starts[name], write);

  const path = parts.path.replace(/[^/]+/g, (segment, index: number) => {
    const filled = fill(segment, starts.path + index, writeEscaped);
    return filled === segment ? segment : checkSegment(filled);
  });
  const filled = {
    scheme: fillPart('scheme', () => refuseToFill('a value cannot be part of the scheme')),
    userinfo: fillPart('userinfo'),
    host: fillPart('host', writeHost),
    port: fillPart('port', writePort),
    path: parts.path[0] === '/' ? path : rootless(path, parts.scheme),
    query: fillPart('query'),
    fragment: fillPart('fragment'),
  };
  if (parts.host && !filled.host) refuseToFill('the host would be empty');
  checkHostIsPresent(filled);
  return filled;
}

function writeHost(value: ComponentValue, before: string, after: string): string {
  const text = textOfValue(value);
  if (before[0] === '[') {
    return /[^\da-f:.]/i.test(text)
      ? refuseToFill('a value in brackets must be part of an IPv6 address')
      : text;
  }
  // In `https://a.example${path}`, a value of `.evil.example` would choose the host.
  if (before !== '' && !before.endsWith('.') && (after === '' || LABEL_SEPARATOR.test(text))) {
    refuseToFill('a value would run on from the host: put a "/" before it');
  }
  return encodeComponent(text);
}

function writePort(value: ComponentValue): string {
  const port = textOfValue(value);
  return /\D/.test(port) ? refuseToFill('a value in the port must be digits') : port;
}
