import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { launchChromium } from '../../../support/chromium.js';
import { bundle, environment, programOf } from './programs.js';

// `whatwg-url` needs this global, which a browser hides from an ordinary page.
const EXPOSE_SHARED_BUFFER = `globalThis.SharedArrayBuffer ??=
  new WebAssembly.Memory({ shared: true, initial: 0, maximum: 0 }).buffer.constructor`;

const PAGE_TIMEOUT = 100_000;

export async function runInChromium(options, _, address) {
  const code = await bundle({ ...options, globalName: 'probe' });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    if (address) await page.goto(address);
    return await page.evaluate(`${EXPOSE_SHARED_BUFFER}; ${code}; probe.run()`);
  } finally {
    await browser.close();
  }
}

export async function runInFirefox(options) {
  const folder = options.absWorkingDir;
  const banner = { js: `${EXPOSE_SHARED_BUFFER};` };
  writeFileSync(join(folder, 'probe.js'), await bundle({ ...options, format: 'esm', banner }));
  return runModule('firefox', folder, '/probe.js');
}

/** Serves `folder` on loopback, imports one of its modules in a page, and calls its `run`. */
export async function runModule(browser, folder, path, importMap = {}) {
  const html = `<!doctype html><meta charset="utf-8">
    <script type="importmap">${JSON.stringify(importMap)}</script>
    <script type="module">
      const report = (path) => (body) => fetch(path, { method: 'POST', body });
      import('${path}').then(({ run }) => run()).then(report('/result'), report('/failure'));
    </script>`;
  const server = createServer(async (request, response) => {
    const file = join(folder, request.url);
    if (request.url === '/') {
      response.setHeader('Content-Type', 'text/html').end(html);
    } else if (request.url === '/result') {
      server.emit('result', await text(request));
    } else if (request.url === '/failure') {
      server.emit('error', new Error(`${browser}: ${await text(request)}`));
    } else if (file.startsWith(folder) && file.endsWith('.js') && existsSync(file)) {
      response.setHeader('Content-Type', 'text/javascript').end(readFileSync(file));
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const open = browser === 'firefox' ? openFirefox : openChromium;
  let close;
  try {
    const [[result]] = await Promise.all([
      once(server, 'result', { signal: AbortSignal.timeout(PAGE_TIMEOUT) }),
      (close = open(server.address().port, folder)),
    ]);
    return result;
  } finally {
    server.close().closeAllConnections();
    await close?.then((action) => action());
  }
}

async function openChromium(port) {
  const browser = await launchChromium();
  await (await browser.newPage()).goto(`http://127.0.0.1:${port}/`, { waitUntil: 'commit' });
  return () => browser.close();
}

/** It looks no name up, and its proxy for all but loopback is the page's server, which refuses. */
async function openFirefox(port, folder) {
  const profile = mkdtempSync(join(folder, 'firefox-'));
  const preferences = {
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'dom.max_script_run_time': 0,
  };
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));

  const args = ['--headless', '--no-remote', '--profile', profile, `http://127.0.0.1:${port}/`];
  const env = { ...environment(), HOME: profile, MOZ_CRASHREPORTER_DISABLE: '1' };
  // In a group of its own, so that its content processes end with it.
  const firefox = spawn(programOf('firefox'), args, { env, stdio: 'ignore', detached: true });
  const exit = once(firefox, 'exit');
  return async () => {
    if (firefox.exitCode === null) process.kill(-firefox.pid, 'SIGKILL');
    await exit;
  };
}
