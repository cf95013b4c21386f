// Runs a module in a headless browser that can reach nothing but 127.0.0.1.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { chromium } from 'playwright-core';
import { enginePath } from './engines.mjs';

/** With these a page has a fine clock, and the `SharedArrayBuffer` that `whatwg-url` needs. */
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

export const environmentWithoutProxy = () =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !/proxy/i.test(name)));

/** Starts a Chromium that can look no name up. */
export function launchChromium() {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ];
  return chromium.launch({ executablePath: enginePath('chromium'), args });
}

/**
 * Serves `folder` on loopback, imports one of its modules in a page, and calls its `run`.
 * @param {'chromium' | 'firefox'} browser
 * @param {string} folder
 * @param {string} path
 * @param {{ importMap?: object, timeout?: number }} [options]
 * @returns {Promise<string>} What `run` gave.
 */
export async function runModule(browser, folder, path, { importMap = {}, timeout = 100_000 } = {}) {
  const html = `<!doctype html><meta charset="utf-8">
    <script type="importmap">${JSON.stringify(importMap)}</script>
    <script type="module">
      const report = (path) => (body) => fetch(path, { method: 'POST', body });
      import('${path}').then(({ run }) => run()).then(report('/result'), report('/failure'));
    </script>`;
  const server = createServer(async (request, response) => {
    const file = join(folder, request.url ?? '');
    if (request.url === '/') {
      response.writeHead(200, { 'Content-Type': 'text/html', ...ISOLATED }).end(html);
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
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const opened = browser === 'firefox' ? openFirefox(port, folder) : openChromium(port);
  try {
    const answered = once(server, 'result', { signal: AbortSignal.timeout(timeout) });
    const [[result]] = await Promise.all([answered, opened]);
    return result;
  } finally {
    server.close().closeAllConnections();
    await opened.then((close) => close());
  }
}

/** @param {number} port */
async function openChromium(port) {
  const browser = await launchChromium();
  await (await browser.newPage()).goto(`http://127.0.0.1:${port}/`, { waitUntil: 'commit' });
  return () => browser.close();
}

/**
 * It looks no name up, and its proxy for all but loopback is the page's server, which refuses.
 * @param {number} port
 * @param {string} folder
 */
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
  const env = { ...environmentWithoutProxy(), HOME: profile, MOZ_CRASHREPORTER_DISABLE: '1' };
  // In a group of its own, so that its content processes end with it.
  const firefox = spawn(enginePath('firefox'), args, { env, stdio: 'ignore', detached: true });
  const exit = once(firefox, 'exit');
  return async () => {
    if (firefox.pid && firefox.exitCode === null) process.kill(-firefox.pid, 'SIGKILL');
    await exit;
  };
}
