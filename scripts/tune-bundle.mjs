// Rewrites of a CommonJS bundle that keep its meaning, and let the engine run it faster.

const ASSIGNED_NAME =
  /(?<![\w$.])[\w$]+(?= (?:[-+*/%^|&?]*|<<|>>>?)= |\+\+|--)|(?<=\+\+|--)[\w$]+/g;

/**
 * esbuild writes each top-level `const` and class as a `var`, which V8 must load again at each
 * use. That costs a fifth of the parser's speed, so what is assigned only once is made `const`.
 * @param {string} code
 */
function withConstants(code) {
  /** @type {string[]} */
  const assignments = code.match(ASSIGNED_NAME) ?? [];
  const isAssignedOnce = (/** @type {string} */ name) =>
    assignments.indexOf(name) === assignments.lastIndexOf(name);
  return code.replace(/^var ([\w$]+) = /gm, (declaration, name) =>
    isAssignedOnce(name) ? `const ${name} = ` : declaration,
  );
}

/** The parser's commonest one-liners. Each comes after those that it calls. */
export const ONE_LINERS = [
  'lengthOf',
  'unitAt',
  'sliceOf',
  'isAt',
  'unitOrEOF',
  'classesAt',
  'position',
  'isDigit',
  'unitsOf',
  'needsGuard',
  'hostnameOf',
  'baseOf',
  'characterOf',
  'hasAuthority',
];

/** Names and numbers, and their sums: what can be read twice, or not at all, to no effect. */
const PLAIN_ARGUMENT = '[\\w.]+(?: [+-] [\\w.]+)*';

/** A string or a template, within one line. It is matched only to be passed over. */
const QUOTED = '(["\'`])(?:\\\\.|[^\\\\\\n])*?\\1';

/**
 * An engine inlines only so much, and nothing on a branch that is seldom taken. Writing out the
 * calls of `ONE_LINERS` gains a tenth. esbuild renames any local that would hide a name in them.
 * @param {string} code
 * @param {string} name
 */
function withInlined(code, name) {
  const declaration = new RegExp(`^function ${name}\\((.*)\\) \\{\\n  return (.*);\\n\\}`, 'm');
  const [, parameterList = '', body] = declaration.exec(code) ?? [];
  if (!body) return code;
  const parameters = parameterList.split(', ');
  const call = `(?<![\\w$.#]|function )${name}\\(((?:${PLAIN_ARGUMENT}(?:, |(?=\\))))+)\\)`;
  return code.replace(new RegExp(`${QUOTED}|${call}`, 'g'), (match, quote, argumentList) => {
    if (quote) return match;
    const values = argumentList.split(', ');
    const written = body.replace(/(?<!\.)\b\w+/g, (word) => {
      if (!parameters.includes(word)) return word;
      const value = values[parameters.indexOf(word)] ?? 'void 0';
      return value.includes(' ') ? `(${value})` : value;
    });
    return `(${written})`;
  });
}

/**
 * At each `charCodeAt.call` in a loop, V8 checks the function anew. It knows a bound one for good,
 * but other engines call that slowly.
 * @param {string} code
 */
function withBoundReads(code) {
  const isV8 = 'globalThis.process?.versions?.v8 && !globalThis.Bun';
  return code.replace(
    /^(function .*\n {2}return )(String\.prototype\.(\w+))(?=\.call\()/gm,
    (_, head, method, name) =>
      `const $${name} = ${isV8} ? { call: Function.prototype.call.bind(${method}) } : ${method};\n${head}$${name}`,
  );
}

/**
 * V8 inlines only so much. `parseAuthority` would leave no room for what it calls, and `parseBase`
 * none for the getters that the program then reads. Each costs up to a twentieth.
 */
export const NEVER_INLINED = ['parseAuthority', 'parseBase'];

/**
 * Only a function's size forbids inlining, so a branch that is never taken brings it past the limit
 * of 460 bytes of bytecode.
 * @param {string} code
 * @param {string} name A function whose first argument is never null.
 */
function withBallast(code, name) {
  return code.replace(new RegExp(`^function ${name}\\((\\w+).*\\{$`, 'm'), (head, first) => {
    const product = Array(80).fill(first).join(' * ');
    return `${head}\n  if (${first} === null) return ${product}; // Keeps V8 from inlining.`;
  });
}

/** @param {string} code */
export function tuned(code) {
  const inlined = ONE_LINERS.reduce(withInlined, withBoundReads(withConstants(code)));
  return NEVER_INLINED.reduce(withBallast, inlined);
}
