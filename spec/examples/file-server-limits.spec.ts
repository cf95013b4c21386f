import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { MAIN, sendRaw, startFileServer, writeFiles } from '../support/file-server.js';
import { temporaryFolder } from '../support/project.js';

let folder, server;

beforeAll(async () => {
  folder = temporaryFolder();
  writeFiles(folder, { 'ｗｉｄｅ.txt': '', 'hid\u200Bden.txt': '', 'site/index.html': 'Home' });
  writeFileSync(Buffer.from(`${folder}/caf\xE9.txt`, 'latin1'), '');
  server = await startFileServer(folder, folder);
});

afterAll(async () => {
  await server?.stop();
  rmSync(folder, { recursive: true });
});

const ask = (target) => sendRaw(`GET ${target} HTTP/1.0\r\n\r\n`, server);

test.each([
  ['/caf%C3%A9.txt', '/caf%E9.txt'],
  ['/wide.txt', '/ｗｉｄｅ.txt'],
  ['/hidden.txt', '/hid%E2%80%8Bden.txt'],
])('does not redirect %s, but suggests %s', async (target, suggestion) => {
  const links = expect.arrayContaining([suggestion]);
  expect(await ask(target)).toMatchObject({ status: 404, links });
});

test('lists a folder that has index.html', async () => {
  const links = expect.arrayContaining([expect.stringMatching(/index\.html$/)]);
  expect(await ask('/site/')).toMatchObject({ status: 200, links });
});

test('says at the start that dotfiles are served', async () => {
  const child = spawn(process.execPath, [MAIN, folder]);
  const [output] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  child.kill();
  expect(String(output)).toMatch(/\.env .* served/);
});
