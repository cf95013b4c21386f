/** The key of the method that `console.log` calls on Node, Bun and Deno. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export type Inspect = (value: object, options: object) => string;

/** The components that are shown, as those runtimes do for a `URL`. */
export const SHOWN = [
  'href',
  'uriHref',
  'origin',
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'searchParams',
  'hash',
] as const;
