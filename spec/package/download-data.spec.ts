import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import PINS from '../../scripts/data-pins.json';
import { DATA_FOLDER, describeWithData } from '../support/data.js';
import { ROOT, temporaryFolder } from '../support/project.js';

let folder, server, served, requests;
beforeEach(async () => {
  [folder, served, requests] = [temporaryFolder(), {}, []];
  server = createServer(({ url }, response) => {
    requests.push(url);
    response.writeHead(url in served ? 200 : 404).end(served[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterEach(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

const download = (...args) =>
  promisify(execFile)(process.execPath, [
    join(ROOT, 'scripts/download-data.mjs'),
    `--from=http://127.0.0.1:${server.address().port}/`,
    `--to=${join(folder, 'data')}`,
    ...args,
  ]);

/** Pins and serves two files, and gives the option that names the pins. */
function pinTwoFiles() {
  const pins = {};
  for (const name of ['a', 'b']) {
    served[`/${name}`] = name;
    pins[`wpt/${name}`] = { source: name, sha256: createHash('sha256').update(name).digest('hex') };
  }
  writeFileSync(join(folder, 'pins.json'), JSON.stringify(pins));
  return `--pins=${join(folder, 'pins.json')}`;
}

test('only what is missing or damaged is downloaded', async () => {
  const pins = pinTwoFiles();
  await download(pins);
  writeFileSync(join(folder, 'data/wpt/b'), 'damaged');
  await download(pins);
  expect(requests).toEqual(['/a', '/b', '/b']);
  expect(readFileSync(join(folder, 'data/wpt/b'), 'utf8')).toBe('b');
});

test.each([
  ['another content', () => (served['/b'] = 'other'), /\/b: its SHA-256/],
  ['a missing file', () => delete served['/b'], /\/b: the server answered 404/],
])('%s is named, and nothing is written', async (_, spoil, message) => {
  const pins = pinTwoFiles();
  spoil();
  await expect(download(pins)).rejects.toMatchObject({ stderr: expect.stringMatching(message) });
  expect(existsSync(join(folder, 'data'))).toBe(false);
});

describeWithData('the pins', () => {
  test('are those of the data that the tests read', async () => {
    for (const [name, { source }] of Object.entries(PINS)) {
      served[`/${source}`] = readFileSync(join(DATA_FOLDER, name));
    }
    expect((await download()).stdout).toContain('downloaded: 20');
  });
});
