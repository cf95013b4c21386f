import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The browser named by `IRI_CHROMIUM`, or else the one on the PATH. */
export function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)));
  return process.env.IRI_CHROMIUM ?? onPath.find((path) => existsSync(path));
}

/** Starts a headless Chromium that can look no name up, and so reaches only 127.0.0.1. */
export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error('No Chromium: put it on the PATH, or name it in IRI_CHROMIUM');
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ];
  return chromium.launch({ executablePath, args });
}
