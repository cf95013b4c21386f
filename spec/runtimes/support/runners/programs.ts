// The engines that run a file. Each runner takes the esbuild options of a module that exports
// `run`, and gives the text that `run` gave.

import { build } from 'esbuild';
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { environmentWithoutProxy } from '../../../../scripts/browsers.mjs';

// Each engine loads these itself, as Bun has its own `ws` and `undici`.
export const LIBRARIES = [
  'undici',
  'axios',
  'got',
  'ky',
  'ws',
  'follow-redirects',
  'superagent',
  'express',
  'hono',
  '@hono',
];

const FLAGS = {
  bun: ['--no-install'],
  deno: ['run', '--no-prompt', '--allow-net=127.0.0.1', '-RWES', '--no-remote'],
};

/** As a bundler resolves for a platform that is neither Node nor a browser. */
const NEUTRAL = { platform: 'neutral', mainFields: ['main'], conditions: ['module'] };

// The worker has no socket, and may open none.
const WORKERD_CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "internet", network = (allow = [])),
  (name = "probe", worker = (
    modules = [(name = "probe", esModule = embed "probe.mjs")],
    compatibilityDate = "2026-01-01",
  )),
]);`;

export const programOf = (engine) => process.env[`IRI_${engine.toUpperCase()}`];

export async function execute(engine, args, cwd) {
  const options = { cwd, env: environmentWithoutProxy(), maxBuffer: 2 ** 28, timeout: 110_000 };
  try {
    return (await promisify(execFile)(programOf(engine), args, options)).stdout;
  } catch (error) {
    // The shells write their errors to standard output.
    throw new Error(`${error.message}${error.stdout?.slice(0, 2000) ?? ''}`, { cause: error });
  }
}

export async function bundle(options) {
  return (await build(options)).outputFiles[0].text;
}

export async function runOnServer(options, engine) {
  const cwd = options.absWorkingDir;
  const code = await bundle({
    ...options,
    platform: 'node',
    format: 'esm',
    external: ['iri-url', ...LIBRARIES],
    // Clients keep their connections alive, so the program would not end by itself.
    footer: { js: 'process.stdout.write(await run(), () => process.exit());' },
    banner: { js: "import process from 'node:process';" },
  });
  writeFileSync(join(cwd, 'probe.mjs'), code);
  return execute(engine, [...(FLAGS[engine] ?? []), 'probe.mjs'], cwd);
}

export async function runInWorkerd(options) {
  const cwd = options.absWorkingDir;
  const code = await bundle({ ...options, conditions: ['workerd', 'module'], globalName: 'probe' });
  const handler = 'export default { async test() { console.log(await probe.run()); } };';
  writeFileSync(join(cwd, 'probe.mjs'), `${code}\n${handler}`);
  writeFileSync(join(cwd, 'probe.capnp'), WORKERD_CONFIG);
  return execute('workerd', ['test', 'probe.capnp'], cwd);
}

/** For `jsc` and `qjs`, which have the language and `print`. `before` are scripts to load first. */
export async function runInShell(options, engine, before = []) {
  const cwd = options.absWorkingDir;
  // fast-check takes hold of these when it loads.
  const define = { setTimeout: 'undefined', clearTimeout: 'undefined' };
  const code = await bundle({
    ...options,
    ...NEUTRAL,
    define,
    format: 'iife',
    globalName: 'probe',
  });
  const report = `probe.run().then(print, (error) => print(error + '\\n' + error.stack));`;
  writeFileSync(join(cwd, 'probe.js'), `${code}\n${report}`);
  const output = await execute(engine, [...before, 'probe.js'], cwd);
  if (!/^[[{]/.test(output)) throw new Error(`${engine}: ${output}`);
  return output;
}
