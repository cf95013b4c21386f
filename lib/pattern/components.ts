// The eight components that a pattern and an input both have, and the errors that name one.

import { typeError } from '../base/errors.js';

// prettier-ignore
export const COMPONENT_NAMES = [
  'protocol', 'username', 'password', 'hostname', 'port', 'pathname', 'search', 'hash',
] as const;

export type ComponentName = (typeof COMPONENT_NAMES)[number];

export type ByComponent<T> = Record<ComponentName, T>;

/** What the constructor of `IRIPattern` throws for a bad pattern. */
export interface InvalidPatternError extends TypeError {
  code: 'ERR_INVALID_PATTERN';
  component: ComponentName | 'baseURL';
  /** Where the fault starts in that component's pattern, in UTF-16 units. */
  index: number;
}

/** @internal */
export function invalidPattern(
  problem: string,
  component: InvalidPatternError['component'],
  index = 0,
): InvalidPatternError {
  const error = typeError('ERR_INVALID_PATTERN', `Invalid pattern: ${problem}`);
  return Object.assign(error, { component, index });
}

/** @internal Throws for a fault at an index of one component's pattern. */
export type Refuse = (problem: string, index: number) => never;

/** @internal */
export function refuserOf(component: ComponentName, pattern: string): Refuse {
  const place = component === 'password' ? component : `${component} "${pattern}"`;
  return (problem, index) => {
    throw invalidPattern(`at index ${index} of the ${place}, ${problem}`, component, index);
  };
}
