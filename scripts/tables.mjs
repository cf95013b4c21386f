// `npm run tables`: writes the files under lib/**/generated/ from Unicode's data. Each module of
// tables/ exports a function that gives their source by path. `--check` only names stale ones.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

for (const name of readdirSync('scripts/tables').filter((file) => file.endsWith('.mjs'))) {
  /** @type {{ default: () => Record<string, string> }} */
  const { default: generate } = await import(`./tables/${name}`);
  for (const [path, source] of Object.entries(generate())) {
    const header = `// Written by scripts/tables/${name} from Unicode's data (see NOTICE). Do not edit.`;
    const options = { ...(await resolveConfig(path)), filepath: path };
    const text = await format(`${header}\n\n${source}`, options);
    const isFresh = existsSync(path) && readFileSync(path, 'utf8') === text;
    if (process.argv.includes('--check')) {
      console.log(`${isFresh ? 'fresh' : 'stale'} ${path}`);
    } else if (!isFresh) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
  }
}
