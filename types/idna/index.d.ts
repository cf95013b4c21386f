/**
 * Supplies IDNA (UTS #46, for Unicode 18) to every entry, in place of the engine's. A host then
 * has the same answer on every engine, also on one with no `URL`, or with only a shim of it.
 *
 * @example
 * import 'iri-url/idna';
 */
export {};
