import fc from 'fast-check';
import { reference } from '../laws/generators.js';
import { soup } from '../support/property.js';

/** Few letters and many delimiters, so that two of these often share a part. */
export const path = soup(['/', '/', '/', 'a', 'b', 'é', '.', '..', '../', ':'], 7);

const part = (...choices) => fc.constantFrom('', ...choices);
export const small = fc
  .tuple(
    part('s:', 's:', 'S:', 'https:'),
    part('//h', '//h', '//', '//u@h:1'),
    path,
    part('', '?', '?q'),
    part('', '#', '#f'),
  )
  .map((parts) => parts.join(''));

export const anyReference = fc.oneof(small, reference);
