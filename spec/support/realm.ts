import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';

let code;

/** The root entry, in a realm that has the language less `toWellFormed`, and only these globals. */
export function loadInRealm(globals = {}) {
  code ??= buildSync({
    entryPoints: [join(__dirname, '../../lib/index.ts')],
    bundle: true,
    globalName: 'root',
    write: false,
  }).outputFiles[0].text;
  const prelude = 'delete String.prototype.toWellFormed; delete String.prototype.isWellFormed;';
  return runInNewContext(`${prelude} ${code}; ({ ...root, realm: globalThis })`, globals);
}
