// Finds the other engines, and installs those that this machine lacks.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('../.cache/engines', import.meta.url));

/**
 * @typedef {object} Engine
 * @property {string[]} commands Its names on the PATH.
 * @property {RegExp} version What its `--version` prints.
 * @property {(folder: string) => string[]} installed Where `install` may have put it.
 * @property {(folder: string) => void} install
 */

/**
 * Output goes to standard error, as standard output is the caller's.
 * @param {string} command
 * @param {string[]} args
 */
function run(command, ...args) {
  const { status, error } = spawnSync(command, args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) throw error ?? new Error(`"${command} ${args.join(' ')}" failed`);
}

/**
 * @param {number} major
 * @returns {Engine}
 */
function nodeFromCondaForge(major) {
  return {
    commands: ['node', `node${major}`],
    version: new RegExp(`^v${major}\\.`),
    installed: (folder) => [join(folder, 'bin', 'node')],
    install(folder) {
      const channel = ['--override-channels', '-c', 'conda-forge'];
      run('micromamba', 'create', '--yes', '--quiet', '-p', folder, ...channel, `nodejs=${major}`);
    },
  };
}

/**
 * The program is in a package for the platform, under `scope`, so no install script need run.
 * @param {{ name: string, release: string, scope: string, program: string }} source
 * @returns {Engine}
 */
function fromNpm({ name, release, scope, program }) {
  return {
    commands: [name],
    version: /\d+\.\d+/,
    installed(folder) {
      const builds = join(folder, 'node_modules', scope);
      return existsSync(builds) ? readdirSync(builds).map((id) => join(builds, id, program)) : [];
    },
    install(folder) {
      mkdirSync(folder, { recursive: true });
      const flags = ['--ignore-scripts', '--include=optional', '--no-audit', '--no-fund'];
      run('npm', 'install', '--prefix', folder, ...flags, `${name}@${release}`);
    },
  };
}

/** @type {Engine} */
const chromiumFromDebian = {
  commands: ['chromium', 'chromium-browser'],
  version: /Chrom/,
  installed: () => [],
  install() {
    if (process.getuid?.() !== 0) throw new Error('"apt-get install chromium" needs root');
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-qq', '--yes', '--no-install-recommends', 'chromium');
  },
};

const ENGINES = {
  node20: nodeFromCondaForge(20),
  node26: nodeFromCondaForge(26),
  bun: fromNpm({ name: 'bun', release: '1.5.0', scope: '@oven', program: 'bin/bun' }),
  deno: fromNpm({ name: 'deno', release: '2.9.6', scope: '@deno', program: 'deno' }),
  chromium: chromiumFromDebian,
};

/** @typedef {keyof typeof ENGINES} EngineName */

export const ENGINE_NAMES = /** @type {EngineName[]} */ (Object.keys(ENGINES));

/** Keeps Deno from asking for updates, and Bun from sending crash reports. */
export const OFFLINE_ENV = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

/**
 * The environment variable that names an engine's program, such as `IRI_BUN`.
 * @param {EngineName} name
 */
export function settingOf(name) {
  return `IRI_${name.toUpperCase()}`;
}

/**
 * The path of an engine: the one in its setting, on the PATH or in .cache/, or else a new install.
 *
 * @example
 * spawnSync(enginePath('bun'), ['bench.mjs'], { env: { ...process.env, ...OFFLINE_ENV } });
 *
 * @param {EngineName} name
 * @returns {string}
 */
export function enginePath(name) {
  if (!ENGINE_NAMES.includes(name)) {
    throw new Error(`No engine is called "${name}": choose from ${ENGINE_NAMES.join(', ')}`);
  }
  const { commands, version, installed, install } = ENGINES[name];
  /** @param {string} path */
  const works = (path) => {
    const env = { ...process.env, ...OFFLINE_ENV };
    return version.test(spawnSync(path, ['--version'], { encoding: 'utf8', env }).stdout ?? '');
  };

  const setting = settingOf(name);
  const named = process.env[setting];
  if (named) {
    if (!works(named)) throw new Error(`${setting} is "${named}", which does not run as ${name}`);
    return named;
  }

  const folder = join(CACHE, name);
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((entry) => commands.map((command) => join(entry, command)));
  const find = () => [...onPath, ...installed(folder)].find(works);
  const present = find();
  if (present) return present;

  const advice = `Could not install ${name}: put it on the PATH, or name it in ${setting}`;
  console.error(`Installing ${name}`);
  try {
    install(folder);
  } catch (cause) {
    throw new Error(advice, { cause });
  }
  const fresh = find();
  if (!fresh) throw new Error(advice);
  return fresh;
}
