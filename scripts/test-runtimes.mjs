// Runs spec/runtimes on every engine, or on those listed in IRI_ENGINES. Arguments go to jest.

import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { ENGINE_NAMES, enginePath, OFFLINE_ENV, settingOf } from './engines.mjs';

const names = /** @type {typeof ENGINE_NAMES} */ (
  process.env.IRI_ENGINES ? process.env.IRI_ENGINES.split(',') : ENGINE_NAMES
);
// Metro needs a recent Node, and its bundle is run on a bare engine.
/** @type {typeof ENGINE_NAMES} */
const tools = names.includes('reactnative') ? ['node26', 'jsc'] : [];
const paths = Object.fromEntries(
  [...names, ...tools].map((name) => [settingOf(name), enginePath(name)]),
);

// These files drive Chromium themselves.
const ignored = (
  names.includes('chromium') ? [] : ['encodings', 'file-server', 'markdown', 'playground']
).map((name) => `--testPathIgnorePatterns=/${name}[^/]*.spec.ts`);

const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
const { status } = spawnSync(
  process.execPath,
  [jest, '--config', 'jest.runtimes.config.mjs', ...process.argv.slice(2), ...ignored],
  {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, ...OFFLINE_ENV, ...paths, IRI_ENGINES: names.join(',') },
    stdio: 'inherit',
  },
);
process.exit(status ?? 1);
