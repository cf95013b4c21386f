// Where the test data is. It belongs to others, and is no part of this repository.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @param {string} path */
const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Where `npm run test:data` puts the public files. */
export const DOWNLOAD_FOLDER = fromRoot('.cache/data');

/** A copy that several clones share. Unlike the download, it may have the lists of addresses. */
const SHARED_FOLDER = fromRoot('../shared/data');

export const DATA_FOLDER = resolve(
  process.env.IRI_TEST_DATA ?? (existsSync(SHARED_FOLDER) ? SHARED_FOLDER : DOWNLOAD_FOLDER),
);
