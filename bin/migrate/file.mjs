// Migrates one file, wholly or not at all.

import { isUtf8 } from 'node:buffer';
import { accessSync, constants, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isTypeScript } from './find.mjs';
import { writeFileAtomicSync } from './libraries.mjs';

/**
 * @typedef {import('eslint').Linter.LintMessage} Message
 * @typedef {{ swapped: number, left: Message[], decoded: Message[] }} Outcome
 */

const OF_INTEREST = /URL|decodeURI|[tT]oUnicode/;

/**
 * @param {import('./tools.mjs').Tools} tools
 * @param {string} file
 * @param {boolean} isDryRun
 * @returns {Outcome}
 */
export function migrateFile(tools, file, isDryRun) {
  const bytes = readFileSync(file);
  const text = bytes.toString();
  const isUTF16 = text.includes('U\0R\0L');
  if (!OF_INTEREST.test(text) && !isUTF16) return outcomeOf(0, []);
  if (isUTF16 || !isUtf8(bytes)) throw new Error('it is not UTF-8');

  const filename = resolve(file);
  const linter = new tools.Linter({ cwd: dirname(filename) });
  // A file's own comments could turn on other rules, and their fixes.
  const options = { filename, allowInlineConfig: false };
  const faults = [];
  for (const config of configsFor(tools, file)) {
    const before = linter.verify(text, config, options);
    const fault = before.find((message) => message.fatal);
    if (fault) {
      faults.push(fault);
      continue;
    }
    const swapped = before.filter((message) => message.fix).length;
    if (swapped > 0) refuseReadOnly(file);
    if (swapped === 0 || isDryRun) return outcomeOf(swapped, before);

    const { output, messages } = linter.verifyAndFix(text, config, options);
    if (messages.some((message) => message.fatal))
      throw new Error('the swapped code would not parse, which is a fault in iri-url');
    replaceFile(file, output);
    return outcomeOf(swapped, messages);
  }
  // The reading that got furthest is the one that was meant.
  const [fault] = faults.sort((a, b) => b.line - a.line);
  throw new Error(`line ${fault?.line}: ${fault?.message}`);
}

/** @type {(swapped: number, messages: Message[]) => Outcome} */
const outcomeOf = (swapped, messages) => ({
  swapped,
  left: messages.filter(({ messageId }) => messageId === 'left'),
  decoded: messages.filter(({ ruleId }) => ruleId === 'iri/prefer-display'),
});

/**
 * To put another file in its place needs no right to write this one, and root needs none at all.
 * @param {string} file
 */
function refuseReadOnly(file) {
  if ((statSync(file).mode & 0o222) === 0) throw new Error('it is read-only');
  accessSync(file, constants.W_OK);
}

/**
 * The library writes once, and takes a short write on a full disk for a whole one. `writeFileSync`
 * throws there, so it fills the library's temporary file.
 * @param {string} file
 * @param {string} text
 */
function replaceFile(file, text) {
  writeFileAtomicSync(file, '', { tmpfileCreated: (path) => writeFileSync(path, text) });
}

/**
 * The ways to read a file, the likeliest first.
 * @param {import('./tools.mjs').Tools} tools
 * @param {string} file
 * @returns {import('eslint').Linter.Config[]}
 */
function configsFor({ config, typeScriptParser: parser }, file) {
  const parserOptions = { ecmaFeatures: { jsx: true } };
  /** @type {import('eslint').Linter.LanguageOptions[]} */
  const readings = isTypeScript(file)
    ? [{ parser, sourceType: 'module' }]
    : [
        { sourceType: 'module', parserOptions },
        { sourceType: 'commonjs', parserOptions },
      ];
  return readings.map((languageOptions) => ({
    ...config,
    files: ['**/*.*s', '**/*.*sx'],
    languageOptions,
    settings: { 'iri/explain': true },
  }));
}
