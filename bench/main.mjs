// `npm run bench`: runs each part of the benchmark in a process of its own.

import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { enginePath, OFFLINE_ENV } from '../scripts/engines.mjs';
import { bundleWithLibrary } from './bundle.mjs';

const USAGE = `Usage: npm run bench -- [part ...] [options]

Parts:
  speed        against URL and other libraries (the default)
  footprint    bundle size, loading time and heap
  names        NameIndex as it grows
  links        findLinks against other libraries
  pattern      IRIPattern against URLPattern and routers
  peers        what URL, whatwg-url, uri-js and fast-uri each do
  encodings    how often guessEncodings is right, and the cost of fromDocument
  idna         iri-url/idna against tr46
  linear       every function on hostile input of up to 2 M units

Options:
  --engine <name>     node20, node26, bun, deno, chromium or firefox, for speed and pattern;
                      installed if it is missing
  --bundled           the ES build in a minified bundle, as a browser always has
  --file <path>       your own addresses, one to a line, for speed
  --only <pattern>    only the rows whose title matches, for speed and linear
  --peers <pattern>   only the peers whose name matches, for speed`;

const ENGINES = /** @type {const} */ (['node20', 'node26', 'bun', 'deno', 'chromium', 'firefox']);

function main() {
  const text = /** @type {const} */ ({ type: 'string' });
  const { values, positionals } = parseArgs({
    options: {
      engine: text,
      bundled: { type: 'boolean' },
      file: text,
      only: text,
      peers: text,
      help: { type: 'boolean', short: 'h' },
    },
    allowPositionals: true,
  });
  const { engine, bundled, help, ...filters } = values;
  if (help) return console.log(USAGE);
  const other = ENGINES.find((name) => name === engine);
  if (engine !== undefined && !other) throw new Error(`Unknown engine "${engine}"`);

  const script = (/** @type {string} */ name) =>
    fileURLToPath(new URL(`${name}.mjs`, import.meta.url));
  const onServer = (/** @type {string} */ name) => [
    other ? enginePath(other) : process.execPath,
    ...(other === 'deno' ? ['run', '--no-lock', '--allow-read', '--allow-env'] : []),
    bundled ? bundleWithLibrary(script(name)) : script(name),
  ];
  /** @type {Record<string, () => string[]>} */
  const commands = {
    speed: () => [
      ...(other === 'chromium' || other === 'firefox'
        ? [process.execPath, script('browser'), `--engine=${other}`]
        : onServer('speed')),
      ...Object.entries(filters).map(([name, value]) => `--${name}=${value}`),
    ],
    footprint: () => [process.execPath, script('footprint')],
    names: () => [process.execPath, '--expose-gc', script('names')],
    pattern: () => onServer('pattern'),
    links: () => [process.execPath, script('links')],
    encodings: () => [process.execPath, script('encodings')],
    peers: () => [process.execPath, script('peers')],
    idna: () => [process.execPath, script('idna')],
    linear: () => [process.execPath, script('linear'), filters.only ?? ''],
  };
  const parts = positionals.length > 0 ? positionals : ['speed'];
  const unknown = parts.find((part) => !Object.hasOwn(commands, part));
  if (unknown) throw new Error(`Unknown part "${unknown}"`);

  console.log(`${cpus()[0]?.model}, ${cpus().length} cores\n`);
  for (const part of parts) {
    const [program = '', ...args] = commands[part]?.() ?? [];
    const { status } = spawnSync(program, args, {
      stdio: 'inherit',
      env: { ...process.env, ...OFFLINE_ENV },
    });
    if (status !== 0) process.exitCode = 1;
  }
}

try {
  main();
} catch (error) {
  console.error(`${/** @type {Error} */ (error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
