// Finds the other engines, and installs those that this machine lacks.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('../.cache/engines', import.meta.url));

/**
 * @typedef {Program & Source} Engine
 *
 * @typedef {object} Program
 * @property {string[]} commands Its names on the PATH.
 * @property {string[]} [greeting] The arguments that make it say what it is: `--version` by default.
 * @property {RegExp} version What it then prints.
 *
 * @typedef {object} Source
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
 * @param {string} specification
 * @param {string} program
 * @returns {Source}
 */
function fromCondaForge(specification, program) {
  return {
    installed: (folder) => [join(folder, 'bin', program)],
    install(folder) {
      const channel = ['--override-channels', '-c', 'conda-forge'];
      run('micromamba', 'create', '--yes', '--quiet', '-p', folder, ...channel, specification);
    },
  };
}

/**
 * The program is in a folder for the platform, under `builds`, so no install script need run.
 * @param {string[]} packages
 * @param {string} builds
 * @param {string} program
 * @returns {Source}
 */
function fromNpm(packages, builds, program) {
  return {
    installed(folder) {
      const parent = join(folder, 'node_modules', builds);
      return existsSync(parent) ? readdirSync(parent).map((id) => join(parent, id, program)) : [];
    },
    install(folder) {
      mkdirSync(folder, { recursive: true });
      const flags = ['--ignore-scripts', '--include=optional', '--no-audit', '--no-fund'];
      run('npm', 'install', '--prefix', folder, '--loglevel=error', ...flags, ...packages);
    },
  };
}

let hasPackageLists = false;

/**
 * @param {string} name
 * @returns {Source}
 */
function fromDebian(name) {
  return {
    installed: () => [],
    install() {
      if (process.getuid?.() !== 0) throw new Error(`"apt-get install ${name}" needs root`);
      if (!hasPackageLists) run('apt-get', 'update', '-qq');
      hasPackageLists = true;
      run('apt-get', 'install', '-qq', '--yes', '--no-install-recommends', name);
    },
  };
}

/**
 * @param {number} major
 * @returns {Engine}
 */
function node(major) {
  return {
    commands: ['node', `node${major}`],
    version: new RegExp(`^v${major}\\.`),
    ...fromCondaForge(`nodejs=${major}`, 'node'),
  };
}

const REACT_NATIVE = ['react-native@0.89.1', '@react-native/metro-config@0.89.1'];

/** @satisfies {Record<string, Engine>} */
const ENGINES = {
  node20: node(20),
  node26: node(26),
  bun: { commands: ['bun'], version: /\d+\.\d+/, ...fromNpm(['bun@1.5.0'], '@oven', 'bin/bun') },
  deno: { commands: ['deno'], version: /\d+\.\d+/, ...fromNpm(['deno@2.9.6'], '@deno', 'deno') },
  chromium: {
    commands: ['chromium', 'chromium-browser'],
    version: /Chrom/,
    ...fromDebian('chromium'),
  },
  firefox: {
    commands: ['firefox-esr', 'firefox'],
    version: /Firefox/,
    ...fromDebian('firefox-esr'),
  },
  workerd: {
    commands: ['workerd'],
    version: /workerd/,
    ...fromNpm(['workerd@1.20261211.1'], '@cloudflare', 'bin/workerd'),
  },
  jsc: {
    commands: ['jsc'],
    greeting: ['-e', 'print(typeof drainMicrotasks)'],
    version: /^function/,
    ...fromDebian('libjavascriptcoregtk-4.0-bin'),
  },
  quickjs: {
    commands: ['qjs'],
    greeting: ['--help'],
    version: /^QuickJS/,
    ...fromCondaForge('quickjs', 'qjs'),
  },
  // Its program is the Hermes compiler, in a node_modules that holds Metro and React Native too.
  reactnative: {
    commands: [],
    version: /Hermes/,
    ...fromNpm(REACT_NATIVE, 'hermes-compiler/hermesc', 'hermesc'),
  },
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
  /** @type {Engine} */
  const { commands, greeting = ['--version'], version, installed, install } = ENGINES[name];
  /** @param {string} path */
  const works = (path) => {
    const env = { ...process.env, ...OFFLINE_ENV };
    return version.test(spawnSync(path, greeting, { encoding: 'utf8', env }).stdout ?? '');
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
