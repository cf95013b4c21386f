// Migrates one file, wholly or not at all.

import { isUtf8 } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isTypeScript } from './find.mjs';

/**
 * @param {import('./tools.mjs').Tools} tools
 * @param {string} file
 * @param {boolean} isDryRun
 */
export function migrateFile(tools, file, isDryRun) {
  const bytes = readFileSync(file);
  const isUTF16 = bytes.includes('U\0R\0L');
  if (!bytes.includes('URL') && !isUTF16) return { swapped: 0, left: [] };
  if (isUTF16 || !isUtf8(bytes)) throw new Error('it is not UTF-8');

  const text = bytes.toString();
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
    if (swapped === 0 || isDryRun)
      return { swapped, left: before.filter((message) => !message.fix) };

    const { output, messages } = linter.verifyAndFix(text, config, options);
    if (messages.some((message) => message.fatal))
      throw new Error('the swapped code would not parse, which is a fault in iri-url');
    writeFileSync(file, output);
    const copies = copiesIn(output) - copiesIn(text);
    return { swapped: before.length - messages.length, left: messages, copies };
  }
  // The reading that got furthest is the one that was meant.
  const [fault] = faults.sort((a, b) => b.line - a.line);
  throw new Error(`line ${fault?.line}: ${fault?.message}`);
}

/** @param {string} code */
function copiesIn(code) {
  return code.split('.toURL()').length - 1;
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
