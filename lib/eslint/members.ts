/** Each member whose text an `IRI` keeps readable, with the getter that gives what `URL` gives. */
export const TWINS: ReadonlyMap<string, string> = new Map([
  ['href', 'uriHref'],
  ['username', 'uriUsername'],
  ['password', 'uriPassword'],
  ['host', 'uriHost'],
  ['hostname', 'uriHostname'],
  ['pathname', 'uriPathname'],
  ['search', 'uriSearch'],
  ['hash', 'uriHash'],
]);

/** Whether a member is a string, with a twin or the same in both classes. */
export function isComponent(name: string): boolean {
  return TWINS.has(name) || ['origin', 'protocol', 'port'].includes(name);
}

export function isSerializer(name: string): boolean {
  return name === 'toString' || name === 'toJSON';
}
