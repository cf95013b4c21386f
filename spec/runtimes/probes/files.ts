import { once } from 'node:events';
import { readFile } from 'node:fs';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { fromFilePath, toFilePath } from 'iri-url/node';
import { attemptEachForm } from './attempts.js';

const READERS = {
  'fs.readFile': (target) => promisify(readFile)(target, 'utf8'),
  'import()': async (target) => (await import(target)).default,
  'new Worker': async (target) => (await once(new Worker(target), 'message'))[0],
};

export default async function (paths) {
  const addresses = Object.fromEntries(
    Object.entries(paths).map(([kind, path]) => [kind, fromFilePath(path).href]),
  );
  const readers = {};
  for (const [name, read] of Object.entries(READERS)) {
    readers[name] = await attemptEachForm(addresses, read);
  }
  return { readers, pathsAgain: Object.values(addresses).map((href) => toFilePath(href)) };
}
