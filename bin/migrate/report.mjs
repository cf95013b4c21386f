// What the command prints.

/** @typedef {import('./file.mjs').Outcome & { file: string }} Result */

export const EXCEPTIONS = `Parse errors have other wording, and IRI follows the URL Standard where an older
engine's URL does not: see iri-url/docs/eslint.md.`;

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/**
 * @param {string} file
 * @param {import('eslint').Linter.LintMessage[]} messages
 */
export function listMessages(file, messages) {
  for (const { line, column, message } of messages)
    console.log(`${file}:${line}:${column}: ${message}`);
}

/** @param {string[]} components */
export function describeUnread(components) {
  const files = counted(components.length, '.vue, .svelte or .astro file');
  return `Did not read ${files}, so no URL there is swapped or counted.`;
}

/**
 * @param {Result[]} results
 * @param {{ sources: string[], components: string[] }} files
 * @param {{ isDryRun: boolean, isVerbose: boolean }} options
 */
export function summarize(results, { sources, components }, { isDryRun, isVerbose }) {
  const changed = results.filter((result) => result.swapped > 0);
  const swapped = changed.reduce((sum, result) => sum + result.swapped, 0);
  const left = results.flatMap((result) => result.left);
  console.log(
    `${isDryRun ? 'Would swap' : 'Swapped'} ${swapped} of ${counted(swapped + left.length, 'use')} ` +
      `of URL, in ${changed.length} of ${counted(sources.length, 'file')}.`,
  );
  if (left.length > 0) {
    console.log(`Left ${left.length}${isVerbose ? '' : ' (--verbose lists them)'}:`);
    for (const [reason, count] of countByReason(left))
      console.log(`${String(count).padStart(6)}  ${reason}`);
  }
  if (components.length > 0) console.log(describeUnread(components));

  const decoding = results.filter((result) => result.decoded.length > 0);
  if (decoding.length > 0)
    console.log('\nPeople may read these addresses. Nothing is changed here:');
  for (const { file, decoded } of decoding) listMessages(file, decoded);
  if (swapped > 0) console.log(`\n${EXCEPTIONS}`);
}

/** @param {import('eslint').Linter.LintMessage[]} messages */
function countByReason(messages) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { message } of messages) {
    const reason = message.replace(/^.*?: |( \(line \d+\))?\.$/g, '');
    counts.set(reason, (counts.get(reason) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a);
}
