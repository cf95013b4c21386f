// Starts examples/file-server, for its tests with and without a browser.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from './project.js';

export const MAIN = join(ROOT, 'examples/file-server/main.mjs');

/** Serves `folder` on a free port, as npm would for a user who is in `userFolder`. */
export async function startFileServer(folder, userFolder) {
  const child = spawn(process.execPath, [MAIN, folder], {
    cwd: ROOT,
    env: { ...process.env, INIT_CWD: userFolder },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(child, 'exit');
  const [line] = await Promise.race([once(child.stdout, 'data'), exit]);
  const address = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(line);
  if (!address) throw new Error(`The server did not start: ${line}`);
  const stop = () => {
    child.kill();
    return exit;
  };
  return { address: address[0], port: Number(address[1]), stop };
}
