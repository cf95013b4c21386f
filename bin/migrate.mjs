#!/usr/bin/env node
// `iri-url-migrate`: runs the plugin's `configs.migrate` over files, with no ESLint set-up.

import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { migrateFile } from './migrate/file.mjs';
import { findFiles, isTypeScript } from './migrate/find.mjs';
import { counted, describeUnread, EXCEPTIONS, listMessages, summarize } from './migrate/report.mjs';
import { isInstalled, loadTools } from './migrate/tools.mjs';

const USAGE = `Usage: iri-url-migrate [--dry-run] [--verbose] <folder or file>...

Swaps URL for IRI in JavaScript, JSX and TypeScript, wherever the program's
output stays the same. Counts the URLs that it leaves, by reason, and lists the
places where an address is decoded for people to read.
${EXCEPTIONS}

  --dry-run   Report, and change no file.
  --verbose   List each URL that is left.
  --help      Show this text.`;

/** @param {unknown} error */
const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** A handler runs only between two files, so no temporary file is left behind. */
function stopBetweenFiles() {
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => {
      console.error('Stopped. Each file is wholly old or wholly new: run it again for the rest.');
      process.exit(128 + constants.signals[signal]);
    });
  }
}

/**
 * @param {string[]} paths
 * @param {{ isDryRun: boolean, isVerbose: boolean }} options
 */
async function migrate(paths, options) {
  const files = findFiles(paths);
  for (const [folder, error] of files.unreadable)
    console.error(`${folder}: skipped: ${messageOf(error)}`);
  if (files.sources.length === 0) {
    const unread = files.components.length > 0 ? ` ${describeUnread(files.components)}` : '';
    throw new Error(
      `No JavaScript or TypeScript in ${paths.join(', ')}, apart from what git ignores.${unread}`,
    );
  }
  const tools = loadTools(files.sources.some(isTypeScript));
  stopBetweenFiles();

  const results = [];
  for (const file of files.sources) {
    await setImmediate();
    try {
      const outcome = migrateFile(tools, file, options.isDryRun);
      if (outcome.swapped > 0) console.log(`${file}: ${counted(outcome.swapped, 'swap')}`);
      if (options.isVerbose) listMessages(file, outcome.left);
      results.push({ file, ...outcome });
    } catch (error) {
      console.error(`${file}: skipped: ${messageOf(error)}`);
    }
  }

  summarize(results, files, options);
  if (results.some(({ swapped }) => swapped > 0) && !isInstalled('iri-url'))
    console.log('The swapped code imports iri-url, which this project has yet to install.');
  const skipped = files.sources.length - results.length + files.unreadable.size;
  if (skipped > 0) {
    console.error(`Skipped ${skipped}, with no change.`);
    process.exitCode = 1;
  }
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'dry-run': { type: 'boolean' },
      verbose: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) console.log(USAGE);
  else if (positionals.length === 0) throw new Error(`Name a folder or a file.\n\n${USAGE}`);
  else await migrate(positionals, { isDryRun: !!values['dry-run'], isVerbose: !!values.verbose });
} catch (error) {
  console.error(`iri-url-migrate: ${messageOf(error)}`);
  process.exitCode = 2;
}
