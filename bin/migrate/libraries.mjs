// scripts/build-tools.mjs bundles these, so that users of the class need not install them.

import { createRequire } from 'node:module';

/** @type {typeof import('globby') & { writeFileAtomicSync: typeof import('write-file-atomic').sync }} */
export const { convertPathToPattern, globbySync, writeFileAtomicSync } = createRequire(
  import.meta.url,
)('../../dist/migrate-libraries.cjs');
