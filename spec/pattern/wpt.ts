// Runs the web-platform cases of `URLPattern`, on any engine.

// prettier-ignore
export const NAMES = [
  'protocol', 'username', 'password', 'hostname', 'port', 'pathname', 'search', 'hash',
];

const ESCAPED = 'caf%C3%A9';
const valueIn = (name, text) => ({
  [name]: { pathname: '/', search: 'q=' }[name]?.concat(text) ?? text,
});
const TEXT_NAMES = ['username', 'password', 'pathname', 'search', 'hash'];

/**
 * The cases that differ, by their `pattern`, with the law that requires it and what changes in the
 * case. Each must fail as it is published, and pass once it is changed.
 */
const DEPARTURES = [
  ...TEXT_NAMES.map((name) => [2, valueIn(name, ESCAPED.toLowerCase()), matchesCafe(name)]),
  ...TEXT_NAMES.map((name) => [3, valueIn(name, ESCAPED), matchesCafe(name)]),
  ...TEXT_NAMES.map((name) => [3, valueIn(name, 'café'), matchesCafe(name)]),
  [3, { hostname: 'xn--caf-dma.com' }, matches({ hostname: 'café.com' })],
  [3, { hostname: 'café.com' }, matches({ hostname: 'café.com' })],
  [3, 'http://🚲.com/', matches({ protocol: 'http', hostname: '🚲.com', pathname: '/' })],
  ...['protocol', 'hostname', ...TEXT_NAMES].map((name) => [4, { [name]: '(café)' }, isTaken({})]),
  [4, '(café)://foo', isTaken({ protocol: '(café)', hostname: 'foo', port: '' })],
].map(([law, pattern, change]) => ({ law, pattern: JSON.stringify([pattern]), change }));

function matches(components) {
  const results = Object.entries(components).map(([name, input]) => [name, { input, groups: {} }]);
  return { expected_obj: components, expected_match: Object.fromEntries(results) };
}

function matchesCafe(name) {
  return matches(valueIn(name, 'café'));
}

function isTaken(getters) {
  return { expected_obj: getters, inputs: [], expected_match: null };
}

/** The components that, if given, make each later one a wildcard in place of the base's. */
const ORDER = ['protocol', 'hostname', 'port', 'pathname', 'search', 'hash'];

/** What a getter gives where the case does not say, by the rules of the published harness. */
function expectedGetter({ pattern: [init, second], ...entry }, name) {
  if (entry.expected_obj?.[name] !== undefined) return entry.expected_obj[name];
  if (entry.exactly_empty_components?.includes(name)) return '';
  const given = typeof init === 'object' ? init : {};
  if (given[name]) return given[name];
  const base = given.baseURL ?? (typeof second === 'string' ? second : undefined);
  const earlier = ORDER.slice(0, ORDER.indexOf(name));
  if (!base || !ORDER.includes(name) || earlier.some((other) => other in given)) return '*';
  const parts = /^(\w+):\/\/([^:/?#]*):?(\d*)([^?#]*)\??([^#]*)#?(.*)/.exec(base);
  return parts[ORDER.indexOf(name) + 1] || (name === 'pathname' ? '/' : '');
}

function expectedResult(entry) {
  if (!entry.expected_match) return null;
  const results = NAMES.map((name) => {
    const groups = entry.exactly_empty_components?.includes(name) ? {} : { 0: '' };
    return [name, entry.expected_match[name] ?? { input: '', groups }];
  });
  return { inputs: entry.expected_match.inputs ?? entry.inputs, ...Object.fromEntries(results) };
}

/** JSON with sorted keys, in which an absent group is null, as it is in the data. */
export function sortedJSON(value) {
  return JSON.stringify(value, (_, inner) =>
    inner && typeof inner === 'object' && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : (inner ?? null),
  );
}

function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    if (error.name === 'TypeError' && error.code) return 'error';
    throw error;
  }
}

/** What is wrong, or `undefined`. */
function problemOf(Pattern, entry) {
  const pattern = outcomeOf(() => new Pattern(...entry.pattern));
  if ((pattern === 'error') !== (entry.expected_obj === 'error'))
    return pattern === 'error' ? 'it is refused' : 'it is not refused';
  if (pattern === 'error') return undefined;

  const throws = entry.expected_match === 'error';
  const inputs = entry.inputs ?? [];
  const actual = sortedJSON({
    getters: NAMES.map((name) => pattern[name]),
    test: outcomeOf(() => pattern.test(...inputs)),
    exec: outcomeOf(() => pattern.exec(...inputs)),
  });
  const expected = sortedJSON({
    getters: NAMES.map((name) => expectedGetter(entry, name)),
    test: throws ? 'error' : Boolean(entry.expected_match),
    exec: throws ? 'error' : expectedResult(entry),
  });
  return actual === expected ? undefined : `${actual} is not ${expected}`;
}

/** Counts the cases that pass as published and those that differ by each law, and lists the rest. */
export function runCases(Pattern, cases) {
  const report = { passed: 0, byLaw: { 2: 0, 3: 0, 4: 0 }, failures: [] };
  for (const entry of cases) {
    const pattern = JSON.stringify(entry.pattern);
    const departure = DEPARTURES.find((listed) => listed.pattern === pattern);
    let problem = problemOf(Pattern, entry);
    if (departure) {
      const changed = { ...entry, ...departure.change };
      problem = problem ? problemOf(Pattern, changed) : 'it is listed, but passes';
    }
    if (problem) report.failures.push({ pattern, problem });
    else if (departure) report.byLaw[departure.law]++;
    else report.passed++;
  }
  return report;
}

export const FULL_REPORT = { passed: 343, byLaw: { 2: 5, 3: 13, 4: 8 }, failures: [] };
