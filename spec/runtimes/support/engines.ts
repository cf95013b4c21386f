// Runs a probe on an engine. A probe is a module of probes/ whose default export takes JSON and
// gives JSON. Its `iri-url` is the packed package, installed in an empty project.

import { build } from 'esbuild';
import { execFile } from 'node:child_process';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { launchChromium } from '../../support/chromium.js';
import { install, pack, ROOT, temporaryFolder } from '../../support/project.js';

if (!process.env.IRI_ENGINES) throw new Error('Run these tests with "npm run test:runtimes"');

export const ENGINES = process.env.IRI_ENGINES.split(',');

/** How the docs name each engine. */
export const TITLES = {
  node20: 'Node 20',
  node26: 'Node 26',
  bun: 'Bun',
  deno: 'Deno',
  chromium: 'Chromium',
};

// Each engine loads these itself, as Bun has its own `ws` and `undici`.
const LIBRARIES = ['undici', 'axios', 'got', 'ky', 'ws', 'express', 'hono', '@hono'];

const FLAGS = {
  bun: ['--no-install'],
  deno: ['run', '--no-prompt', '--allow-net=127.0.0.1', '-RWES', '--no-remote'],
};

// `whatwg-url` needs this global, which a browser hides from an ordinary page.
const EXPOSE_SHARED_BUFFER = `globalThis.SharedArrayBuffer ??=
  new WebAssembly.Memory({ shared: true, initial: 0, maximum: 0 }).buffer.constructor`;

/** Declares a test on each engine but the browser. */
export function testOnServers(name, body) {
  const servers = ENGINES.filter((engine) => engine !== 'chromium');
  if (servers.length > 0) test.each(servers)(name, body);
}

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

/** `page` is the loopback address that a browser opens first, for a probe that makes requests. */
export async function runProbe({ folder }, engine, probe, input = {}, page = undefined) {
  const path = join(__dirname, '../probes', `${probe}.ts`);
  const source = `import probe from ${JSON.stringify(path)};
    export const run = async () => JSON.stringify(await probe(JSON.parse(${JSON.stringify(JSON.stringify(input))})));`;
  const options = {
    stdin: { contents: source, resolveDir: folder },
    bundle: true,
    write: false,
    // An alias is resolved from the working folder, so this finds the installed copy.
    absWorkingDir: folder,
    alias: { 'iri-url': 'iri-url' },
  };
  return JSON.parse(
    await (engine === 'chromium' ? runInBrowser(options, page) : runAsProgram(options, engine)),
  );
}

async function runInBrowser(options, address) {
  const { outputFiles } = await build({ ...options, globalName: 'probe' });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    if (address) await page.goto(address);
    return await page.evaluate(`${EXPOSE_SHARED_BUFFER}; ${outputFiles[0].text}; probe.run()`);
  } finally {
    await browser.close();
  }
}

async function runAsProgram(options, engine) {
  const { outputFiles } = await build({
    ...options,
    platform: 'node',
    format: 'esm',
    external: ['iri-url', ...LIBRARIES],
    // Clients keep their connections alive, so the program would not end by itself.
    footer: { js: 'process.stdout.write(await run(), () => process.exit());' },
    banner: { js: "import process from 'node:process';" },
  });
  const cwd = options.absWorkingDir;
  writeFileSync(join(cwd, 'probe.mjs'), outputFiles[0].text);
  const { stdout } = await promisify(execFile)(
    process.env[`IRI_${engine.toUpperCase()}`],
    [...(FLAGS[engine] ?? []), 'probe.mjs'],
    { cwd, env: withoutProxies(process.env), maxBuffer: 2 ** 28, timeout: 100_000 },
  );
  return stdout;
}

function withoutProxies(env) {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !/proxy/i.test(name)));
}
