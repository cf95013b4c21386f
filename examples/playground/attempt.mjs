/**
 * What `make` gives, or the error that it throws: on this page, a refusal is a result too.
 * @template T
 * @param {() => T} make
 * @returns {T | Error}
 */
export function attempt(make) {
  try {
    return make();
  } catch (error) {
    return /** @type {Error} */ (error);
  }
}
