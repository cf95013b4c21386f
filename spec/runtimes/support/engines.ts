// Runs a probe on an engine. A probe is a module of probes/ whose default export takes JSON and
// gives JSON. Its `iri-url` is the packed package, installed in an empty project.

import { rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { install, pack, ROOT, temporaryFolder } from '../../support/project.js';
import { runInChromium, runInFirefox } from './runners/browsers.js';
import { LIBRARIES, runInShell, runInWorkerd, runOnServer } from './runners/programs.js';
import { runInReactNative } from './runners/react-native.js';
import { codecsForTheJudge, judgeByTheStandard } from './standard-judge.js';

if (!process.env.IRI_ENGINES) throw new Error('Run these tests with "npm run test:runtimes"');

export const ENGINES = process.env.IRI_ENGINES.split(',');

/** How the docs name each engine. */
export const TITLES = {
  node20: 'Node 20',
  node26: 'Node 26',
  bun: 'Bun',
  deno: 'Deno',
  chromium: 'Chromium',
  firefox: 'Firefox',
  workerd: 'workerd',
  jsc: 'JavaScriptCore',
  quickjs: 'QuickJS',
  reactnative: 'React Native',
};

const RUNNERS = {
  node20: runOnServer,
  node26: runOnServer,
  bun: runOnServer,
  deno: runOnServer,
  chromium: runInChromium,
  firefox: runInFirefox,
  workerd: runInWorkerd,
  jsc: runInShell,
  quickjs: runInShell,
  reactnative: runInReactNative,
};

export const SERVERS = ['node20', 'node26', 'bun', 'deno'];
export const BROWSERS = ['chromium', 'firefox'];

/** The engines with a real `URL`, and the classes of `fetch`. */
export const WEB_ENGINES = [...SERVERS, ...BROWSERS, 'workerd'];

/** As `test.each` or `describe.each`, over those of the engines that are being tested. */
export function onEach(engines, declare = test) {
  const chosen = engines.filter((engine) => ENGINES.includes(engine));
  return chosen.length > 0 ? declare.each(chosen) : (name) => test.skip(name, () => {});
}

export const testOnServers = onEach(SERVERS);

/** A project with the packed package, for the tests of one file. Its `folder` is set before them. */
export function useProject() {
  const project = { folder: '' };
  beforeAll(() => {
    project.folder = temporaryFolder();
    install(project.folder, pack(project.folder));
    for (const name of LIBRARIES) {
      symlinkSync(join(ROOT, 'node_modules', name), join(project.folder, 'node_modules', name));
    }
  });
  afterAll(() => rmSync(project.folder, { recursive: true, force: true }));
  return project;
}

/** `page` is the loopback address that Chromium opens first, for a probe that makes requests. */
export function runProbe({ folder }, engine, probe, input = {}, page = undefined) {
  return run({ folder, engine, probe, input, page, withIDNA: false });
}

/** The same, after `import 'iri-url/idna'`. */
export function runProbeWithIDNA({ folder }, engine, probe, input = {}) {
  return run({ folder, engine, probe, input, withIDNA: true });
}

async function run({ folder, engine, probe, input, page, withIDNA }) {
  const path = resolve(__dirname, '../probes', `${probe}.ts`);
  // React Native has to get it by its export condition.
  const source = `${withIDNA && engine !== 'reactnative' ? "import 'iri-url/idna';" : ''}
    import probe from ${JSON.stringify(path)};
    export const run = async () => JSON.stringify(await probe(JSON.parse(${JSON.stringify(JSON.stringify(input))})));`;
  const options = {
    stdin: { contents: source, resolveDir: folder },
    bundle: true,
    write: false,
    // An alias is resolved from the working folder, so this finds the installed copy.
    absWorkingDir: folder,
    alias: { 'iri-url': 'iri-url' },
    plugins:
      withIDNA || !WEB_ENGINES.includes(engine) ? [codecsForTheJudge, judgeByTheStandard] : [],
  };
  return JSON.parse(await RUNNERS[engine](options, engine, page));
}
