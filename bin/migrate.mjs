#!/usr/bin/env node
// `iri-url-migrate`: runs the rule `iri/prefer-iri` over files, with no ESLint set-up.

import { parseArgs } from 'node:util';
import { migrateFile } from './migrate/file.mjs';
import { findFiles, isTypeScript } from './migrate/find.mjs';
import { isInstalled, loadTools } from './migrate/tools.mjs';

const EXCEPTIONS = `Parse errors have other wording, and IRI follows the URL Standard where an older
engine's URL does not: see iri-url/docs/eslint.md.`;

const USAGE = `Usage: iri-url-migrate [--dry-run] <folder or file>...

Swaps URL for IRI in JavaScript, JSX and TypeScript, wherever the program's
output stays the same. Lists each URL that it leaves, and why.
${EXCEPTIONS}

  --dry-run   Report, and change no file.
  --help      Show this text.`;

/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** @param {unknown} error */
const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/**
 * @param {string[]} paths
 * @param {boolean} isDryRun
 */
function migrate(paths, isDryRun) {
  const files = findFiles(paths);
  if (files.length === 0) throw new Error(`No JavaScript or TypeScript in ${paths.join(', ')}.`);
  const tools = loadTools(files.some(isTypeScript));
  const total = { swapped: 0, left: 0, copies: 0, changed: 0, skipped: 0 };

  for (const file of files) {
    try {
      const { swapped, left, copies = 0 } = migrateFile(tools, file, isDryRun);
      if (swapped > 0) console.log(`${file}: ${counted(swapped, 'swap')}`);
      for (const { line, column, message } of left)
        console.log(`${file}:${line}:${column}: ${message}`);
      total.swapped += swapped;
      total.copies += copies;
      total.left += left.length;
      total.changed += Math.min(swapped, 1);
    } catch (error) {
      console.error(`${file}: skipped: ${messageOf(error)}`);
      total.skipped++;
    }
  }

  const uses = counted(total.swapped + total.left, 'use');
  console.log(
    `${isDryRun ? 'Would swap' : 'Swapped'} ${total.swapped} of ${uses} of URL, ` +
      `in ${total.changed} of ${counted(files.length, 'file')}.`,
  );
  if (total.copies > 0) {
    console.log(
      `Wrote toURL() in ${counted(total.copies, 'place')} where other code gets a URL. ` +
        'Each parses again: drop it once that code takes an IRI.',
    );
  }
  if (total.swapped > 0) console.log(EXCEPTIONS);
  if (total.skipped > 0) {
    console.error(`Skipped ${counted(total.skipped, 'file')}.`);
    process.exitCode = 1;
  }
  if (total.swapped > 0 && !isInstalled('iri-url'))
    console.log('The swapped code imports iri-url, which is not here yet: npm install iri-url');
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { 'dry-run': { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) console.log(USAGE);
  else if (positionals.length === 0) throw new Error(`Name a folder or a file.\n\n${USAGE}`);
  else migrate(positionals, values['dry-run'] ?? false);
} catch (error) {
  console.error(`iri-url-migrate: ${messageOf(error)}`);
  process.exitCode = 2;
}
