// The test data, which is read in place and is no part of this repository.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATA_FOLDER } from '../../scripts/data-folder.mjs';

export { DATA_FOLDER };

/** Without the file, the tests are skipped, or in CI fail. skipped.cjs counts them by the title. */
function describeWith(file, what) {
  return (name, body) => {
    if (existsSync(join(DATA_FOLDER, file))) {
      describe(name, body);
    } else if (process.env.IRI_REQUIRE_TEST_DATA) {
      test(name, () => {
        throw new Error(`No ${what} in ${DATA_FOLDER}: see docs/development.md`);
      });
    } else {
      test.skip(`${name} (needs ${what})`, () => {});
    }
  };
}

/** For tests that read wpt/ or unicode/, which `npm run test:data` downloads. */
export const describeWithData = describeWith('wpt', 'test data');

/** For tests that read the lists of real addresses, which are not published. */
export const describeWithLists = describeWith('iris.txt', 'address lists');

export function readLines(name) {
  return readFileSync(join(DATA_FOLDER, name), 'utf8').split('\n').filter(Boolean);
}

export function readJSON(name) {
  return JSON.parse(readFileSync(join(DATA_FOLDER, name), 'utf8'));
}
