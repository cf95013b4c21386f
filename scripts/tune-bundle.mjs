// Two rewrites of a CommonJS bundle that keep its meaning, and let the engine run it faster.

/**
 * esbuild writes each top-level `const` and class as a `var`, which V8 must load again at each
 * use. That costs a fifth of the parser's speed, so what is assigned only once is made `const`.
 * @param {string} code
 */
function withConstants(code) {
  /** @type {string[]} */
  const assignments = code.match(/(?<![\w$.])[\w$]+(?= (?:[-+|&?]*|<<|>>)= |\+\+|--)/g) ?? [];
  const isAssignedOnce = (/** @type {string} */ name) =>
    assignments.indexOf(name) === assignments.lastIndexOf(name);
  return code.replace(/^var ([\w$]+) = /gm, (declaration, name) =>
    isAssignedOnce(name) ? `const ${name} = ` : declaration,
  );
}

/**
 * An engine inlines only so much, and nothing on a branch that is seldom taken. So the calls of
 * the three one-liners in lib/unicode/units.ts are written out, which gains a twentieth.
 * @param {string} code
 */
function withReadsInlined(code) {
  return code
    .replace(
      /^var \{ charCodeAt, slice \} = .*/m,
      '$&\nvar [$unitAt, $sliceOf] = [charCodeAt, slice];',
    )
    .replace(/(?<!function )\b(unitAt|sliceOf)\(/g, '$$$1.call(')
    .replace(/(?<!function )\blengthOf\(([\w.]+)\)/g, '("" + $1).length');
}

/** @param {string} code */
export function tuned(code) {
  return withReadsInlined(withConstants(code));
}
