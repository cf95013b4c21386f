// A jest reporter, which ends a run with one line on the tests that had no data.

module.exports = class {
  onRunComplete(_, { testResults }) {
    const titles = testResults.flatMap((file) => file.testResults).map(({ title }) => title);
    const needing = (what) => titles.filter((title) => title.endsWith(`(needs ${what})`)).length;
    const [data, lists] = [needing('test data'), needing('address lists')];
    const parts = [
      lists > 0 && `${lists} that need the address lists (docs/development.md)`,
      data > 0 && `${data} that need the web-platform and Unicode data: run "npm run test:data"`,
    ].filter(Boolean);
    // On exit, as the summary comes after every other reporter.
    if (parts.length > 0)
      process.once('exit', () =>
        process.stderr.write(`Skipped groups of tests: ${parts.join(', and ')}\n`),
      );
  }
};
