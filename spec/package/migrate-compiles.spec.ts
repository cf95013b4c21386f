// The fixer's law, at compile time.

import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, temporaryFolder } from '../support/project.js';
import { migrate } from '../eslint/lint.js';

const U = 'const u = new URL(s);';

const SWAPPED = [
  'const u: URL = new URL(s); return u.href',
  'const u: URL | null = URL.parse(s); return u?.host',
  'let u: URL | undefined; if (s) u = new URL(s); return [u?.href, `${u}`]',
  'let u: URL | null = null; [1].forEach(() => { u = new URL(s) }); return `${u}`',
  'let u: URL; { u = new URL(s) } return [fetch(u), new Request(u)]',
  'let u; u = new URL(s); return u.href',
  'const u = URL.parse(s); if (!u) throw new Error(`${u}`); return u.host',
  'const u = URL.parse(s); u!.hash += s; return u!.href',
  'const u = URL.parse(s) as URL; return [u.href, (u as URL).hash, `${u as URL}`]',
  'const u = new URL(s) satisfies URL; return u.href',
  `${U} return [u === other, u == other, u.href]`,
  `${U} if (u.hash === '#a') return need(u.hash); u.search = s; return u.search === '?a'`,
  `${U} const isBare = u.hash === ''; return isBare ? s : u.hash`,
  `${U} u.hash = s; return u.hash === '#a' && need(u.hash)`,
  `${U} u.pathname = String(u.pathname); console.log(u.pathname); u.pathname += s; return u.pathname`,
  `${U} return new (u.searchParams.constructor as typeof URLSearchParams)(s)`,
  'const p = URL.parse(s)?.searchParams; const { searchParams } = new URL(s); console.log(p, searchParams)',
  'interface IRI { a: 1 } const a: IRI = { a: 1 }; return [a, new URL(s).href]',
];

/** With the twins, these would not compile. */
const NARROWED = [
  `${U} if (u.hash === '') { u.hash = 'a'; const h = u.hash; if (h === '#a') {} }`,
  `${U} if (u.hash !== '') return; u.hash = s; return u.hash === '#a'`,
  `${U} assert.equal(u.hash, ''); u.hash = 'a'; if (u.hash === '#a') {}`,
  `${U} if (u.hash === '') for (const t of s) { u.hash = t; if (u.hash === '#a') {} }`,
  `${U} while (u.hash === '') { u.hash = s; if (u.hash === '#a') break }`,
  `${U} const isBare = u.hash === ''; u.href = s; return isBare && u.hash === '#a'`,
  `${U} switch (u.hash) { case '': u.hash = s; return u.hash === '#a' }`,
];

const LEFT = [
  ...NARROWED,
  'const u: Readonly<URL> = new URL(s); return u.href',
  'type Address = URL; const u: Address = new URL(s); return u.href',
  'const u: string | URL = new URL(s); return u.toString()',
  `${U} const v: typeof u = other; return [u.href, v.href]`,
  'const { href }: URL = new URL(s); return href',
  'const u = URL.parse(s); return u instanceof URL ? u.href : 0',
];

const DECLARATIONS = `declare const other: URL;
declare function need(hash: '#a'): void;
declare const assert: typeof import('node:assert/strict');`;

const programOf = (body) => `export function f(s: string) { ${body} }`;

const FILES = [
  ...SWAPPED.map((body, index) => [`${index}.mts`, programOf(body)]),
  [
    'node.mts',
    "import { URL } from 'node:url';\nconst u: URL = new URL('a:b');\nexport const a = u.href;",
  ],
  [
    'type.mts',
    "import type { IRI } from 'iri-url';\nexport const f = (a: IRI) => new URL(a).href;",
  ],
  [
    'common.cts',
    "import url = require('url');\nconst u: URL = new url.URL('a:b');\nexport = u.href;",
  ],
  [
    'checked.cjs',
    "/** @type {URL} */\nconst u = new URL('a:b');\nexports.a = u.href + /** @type {URL} */ (URL.parse('a:b')).hash;",
  ],
];

/** The names of the files that have errors. */
function failuresOf(files) {
  const cwd = temporaryFolder();
  try {
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/iri-url'));
    for (const [name, code] of files) writeFileSync(join(cwd, name), code);
    const flags = `--strict --noEmit --noUnusedLocals --verbatimModuleSyntax --allowJs --checkJs
      --skipLibCheck --module nodenext --types node --typeRoots`.split(/\s+/);
    const args = [...flags, join(ROOT, 'node_modules/@types'), ...files.keys()];
    const { stdout } = spawnSync(join(ROOT, 'node_modules/.bin/tsc'), args, { cwd });
    return [...new Set(String(stdout).match(/^[^\s(]+/gm))].sort();
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

test('typed programs compile before and after, and a careless swap does not', () => {
  const files = new Map([['globals.d.ts', DECLARATIONS]]);
  for (const [filename, code] of FILES) {
    const { output, left } = migrate(code, { filename });
    expect([code, left]).toEqual([code, []]);
    expect(output).not.toMatch(/new (url\.)?URL\b|URL\.parse/);
    files.set(`before-${filename}`, code).set(`after-${filename}`, output);
  }
  for (const [index, code] of LEFT.map(programOf).entries()) {
    expect(migrate(code, { filename: 'a.mts' }).output).toBe(code);
    files.set(`left-${index}.mts`, code);
  }
  const careless = NARROWED.map((body, index) => {
    const swapped = body.replace('URL', 'IRI').replace(/u\.hash(?! = )/g, 'u.uriHash');
    files.set(`careless-${index}.mts`, `import { IRI } from 'iri-url';\n${programOf(swapped)}`);
    return `careless-${index}.mts`;
  });
  expect(failuresOf(files)).toEqual(careless);
});
