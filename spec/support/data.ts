// The shared test data, which is read in place and is no part of this repository.

import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const DATA_FOLDER = resolve(
  process.env.IRI_TEST_DATA ?? join(__dirname, '../../../shared/data'),
);

const ADVICE = `no test data in ${DATA_FOLDER}: point IRI_TEST_DATA at a copy (see docs/development.md)`;

/** A `describe` for tests that read the data. Without it they are skipped, or in CI fail. */
export function describeWithData(name, body) {
  if (existsSync(join(DATA_FOLDER, 'wpt'))) {
    describe(name, body);
  } else if (process.env.IRI_REQUIRE_TEST_DATA) {
    test(name, () => {
      throw new Error(ADVICE);
    });
  } else {
    process.stderr.write(`Skipped "${name}": ${ADVICE}\n`);
    test.skip(name, () => {});
  }
}

export function readLines(name) {
  return readFileSync(join(DATA_FOLDER, name), 'utf8').split('\n').filter(Boolean);
}

export function readJSON(name) {
  return JSON.parse(readFileSync(join(DATA_FOLDER, name), 'utf8'));
}
