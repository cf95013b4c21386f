// Finds ESLint and the parser for TypeScript, which this package does not install.

import { createRequire } from 'node:module';
import { basename, delimiter, resolve } from 'node:path';

/**
 * @typedef {object} Tools
 * @property {typeof import('eslint').Linter} Linter
 * @property {import('eslint').Linter.Config} config
 * @property {import('eslint').Linter.Parser | undefined} typeScriptParser
 */

// The parser needs TypeScript 6. `npx` keeps that apart, where `npm install` would replace a 7.
const COMMAND =
  'npx -p eslint -p typescript@6 -p @typescript-eslint/parser iri-url-migrate <folder>';

const fromHere = createRequire(import.meta.url);
const fromProject = createRequire(resolve('index.js'));

// What `npx -p` installs is in a folder of its own, which only PATH leads to.
const fromPath = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => basename(folder) === '.bin')
  .map((folder) => createRequire(resolve(folder)));

/**
 * The first copy of a package that loads and is of use.
 * @param {string} name
 * @param {string} need
 * @param {(loaded: any) => boolean} isUsable
 */
function load(name, need, isUsable) {
  let problem = 'is not installed';
  for (const require of [...fromPath, fromProject, fromHere]) {
    try {
      const loaded = require(name);
      if (isUsable(loaded)) return loaded;
      problem = 'is too old';
    } catch (error) {
      const [cause = ''] = String(error instanceof Error ? error.message : error).split('\n');
      if (!cause.includes(`'${name}'`)) problem = `does not load (${cause})`;
    }
  }
  throw new Error(
    `${need}, and ${name} ${problem}. This brings all that it needs, and installs nothing in your project:\n\n  ${COMMAND}`,
  );
}

/**
 * @param {boolean} needsTypeScript
 * @returns {Tools}
 */
export function loadTools(needsTypeScript) {
  const { Linter } = load(
    'eslint',
    'It needs ESLint 9 or later',
    (eslint) => parseInt(eslint.Linter.version) >= 9,
  );
  const need = 'It needs typescript and its parser for TypeScript files';
  return {
    Linter,
    config: fromHere('../../dist/eslint.cjs').configs.migrate,
    typeScriptParser: needsTypeScript
      ? load('@typescript-eslint/parser', need, (parser) => 'parseForESLint' in parser)
      : undefined,
  };
}

/** @param {string} name */
export function isInstalled(name) {
  try {
    return Boolean(fromProject.resolve(name));
  } catch {
    return false;
  }
}
