/** The key of the method that `console.log` calls on Node, Bun and Deno. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const SHOWN = [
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

/** Shows the components, as those runtimes do for a `URL`. */
export function inspectIRI(
  this: Record<(typeof SHOWN)[number], unknown>,
  _depth: unknown,
  options: object,
  inspect: (value: object, options: object) => string,
): string {
  return `${this.constructor.name} ${inspect(Object.fromEntries(SHOWN.map((key) => [key, this[key]])), options)}`;
}
