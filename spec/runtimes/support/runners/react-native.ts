// An app that Metro bundles with React Native's own configuration and `URL`. It is compiled by
// Hermes's compiler, and run on `jsc`, as Hermes itself is not published to run alone.

import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PORTABLE_ENTRIES } from '../entries.js';
import { execute, programOf, runInShell } from './programs.js';

// The probe is a script of its own, and takes the entries from the app by `require`.
const APP = `
  // What the native side would give: here, no module at all.
  globalThis.nativeModuleProxy = {};
  const shims = require('react-native/Libraries/Blob/URL');
  globalThis.URL = shims.URL;
  globalThis.URLSearchParams = shims.URLSearchParams;
  const entries = { ${PORTABLE_ENTRIES.map((entry) => `'${entry}': () => require('${entry}')`)} };
  globalThis.require = (name) => entries[name]();`;

const metroScript = (modules) => `
  const modules = ${JSON.stringify(modules)};
  const load = require('node:module').createRequire(modules);
  const { getDefaultConfig, mergeConfig } = load('@react-native/metro-config');
  const config = mergeConfig(getDefaultConfig(__dirname), {
    watchFolders: [__dirname, modules],
    maxWorkers: 1,
    reporter: { update() {} },
    resolver: { nodeModulesPaths: [modules], useWatchman: false },
    // The rest of React Native's start-up needs a device.
    serializer: { getModulesRunBeforeMainModule: () => [] },
  });
  load('metro').runBuild(config, {
    entry: 'native-app.js',
    out: 'native-bundle.js',
    platform: 'android',
    dev: false,
    minify: true,
  });`;

async function buildApp(folder) {
  const modules = realpathSync(join(programOf('reactnative'), '../../../..'));
  writeFileSync(join(folder, 'native-app.js'), APP);
  writeFileSync(join(folder, 'metro.cjs'), metroScript(modules));
  await execute('node26', ['metro.cjs'], folder);
  await execute(
    'reactnative',
    ['-w', '-emit-binary', '-out', 'native.hbc', 'native-bundle.js'],
    folder,
  );
}

export async function runInReactNative(options) {
  const folder = options.absWorkingDir;
  if (!existsSync(join(folder, 'native.hbc'))) await buildApp(folder);
  const external = { external: ['iri-url'], supported: { 'dynamic-import': false } };
  return runInShell({ ...options, ...external }, 'jsc', ['native-bundle.js']);
}
