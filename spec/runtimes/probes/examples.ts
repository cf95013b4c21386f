// Runs examples that `withAssertions` has rewritten, with as much of `node:assert` as they need.

const sortedKeys = (_, value) =>
  Object.getPrototypeOf(value ?? 0) === Object.prototype
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

export async function runExamples(examples) {
  const failures = [];
  let assertions = 0;
  const assert = {
    deepStrictEqual(...values) {
      const [actual, expected] = values.map((value) => JSON.stringify(value, sortedKeys));
      if (actual !== expected) throw new Error(`${actual}, but expected ${expected}`);
      assertions++;
    },
    throws(action, isExpected) {
      try {
        action();
      } catch (error) {
        if (isExpected(error)) return void assertions++;
      }
      throw new Error(`${action} did not throw as expected`);
    },
  };
  for (const [name, example] of examples) {
    await example(assert).catch((error) => failures.push(`${name}: ${error}`));
  }
  return { assertions, failures };
}
