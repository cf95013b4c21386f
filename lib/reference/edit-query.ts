import { textOf, type Reference } from '../base/arguments.js';
import { typeError } from '../base/errors.js';
import { MAX_LENGTH, tooLong, withinLimit, withinMediumLimit } from '../base/limits.js';
import { formDecode, splitPair } from '../percent/form.js';
import { join, split } from '../syntax/components.js';
import { valueEncoder, type ComponentValue } from './component.js';
import { valuesByName, type QueryChanges } from './query-changes.js';

export interface EditQueryOptions {
  /** How a space is written in what is changed. Default: `'%20'`. */
  space?: '%20' | '+' | undefined;
}

/**
 * Changes some pairs of the query. The others stay byte for byte, in their order.
 *
 * @example
 * editQuery('/s?q=%C6%FC&x=1', { x: null, tag: ['é', 'a b'] }); // '/s?q=%C6%FC&tag=é&tag=a%20b'
 * editQuery('/s?utm_source=a&q=1', (name) => !name.startsWith('utm_')); // '/s?q=1'
 */
export function editQuery<Names extends PropertyKey>(
  reference: Reference,
  changes: QueryChanges<Names>,
  options?: EditQueryOptions,
): string {
  const space = options?.space ?? '%20';
  if (space !== '%20' && space !== '+')
    throw typeError('ERR_INVALID_ARG_VALUE', 'The option "space" must be "%20" or "+"');

  const parts = split(textOf(reference));
  const pairs = parts.query ? withinMediumLimit(parts.query).split('&') : [];
  const edited =
    typeof changes === 'function'
      ? pairs.filter((pair) => pair === '' || changes(...decodePair(pair)))
      : applyChanges(pairs, valuesByName(changes), space);

  const query = edited.join('&');
  if (query === (parts.query ?? '')) return join(parts);
  // With nothing before it, a missing query would be that of the base. A last space would be trimmed.
  const before = join({ ...parts, query: undefined, fragment: undefined });
  const emptyQuery = before === '' || /[\0- ]/.test(before.slice(-1)) ? '' : undefined;
  parts.query = edited.some(Boolean) ? query : emptyQuery;
  return withinLimit(join(parts));
}

function decodePair(pair: string): [name: string, value: string] {
  const [name, value] = splitPair(pair);
  return [formDecode(name, 'keep'), formDecode(value, 'keep')];
}

/** New values stand where their name first stood, or else at the end. */
function applyChanges(
  pairs: string[],
  changes: Map<string, ComponentValue[]>,
  space: string,
): string[] {
  const encode = valueEncoder(space);
  let namesLength = 0;
  const takePairs = (name: string, spelling = encode(name)): string[] => {
    const values = changes.get(name) ?? [];
    changes.set(name, []);
    // The name is written once for each value.
    if ((namesLength += spelling.length * values.length) > MAX_LENGTH) throw tooLong();
    return values.map((value) => `${spelling}=${encode(value)}`);
  };
  const edited = pairs.flatMap((pair) => {
    const [spelling] = splitPair(pair);
    const name = formDecode(spelling, 'keep');
    return pair !== '' && changes.has(name) ? takePairs(name, spelling) : pair;
  });
  return edited.concat([...changes.keys()].flatMap((name) => takePairs(name)));
}
