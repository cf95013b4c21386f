// The fixer's law, at compile time.

import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, temporaryFolder } from '../support/project.js';
import { migrate } from './lint.js';

const BODIES = [
  'const u: URL = new URL(s); return u.href',
  'const u: Readonly<URL> | null = URL.parse(s); return u?.host',
  'let u: URL | undefined; if (s) u = new URL(s); return [u?.href, `${u}`, take(u)]',
  'let u: URL | null = null; [1].forEach(() => { u = new URL(s) }); return `${u}`',
  'let u: URL; try { u = new URL(s) } catch { return } return need(u)',
  'const u = s ? ambient : new URL(s); return u.href',
  'let u; u = new URL(s); return u.href',
  'const u = URL.parse(s); if (!u) throw new Error(`${u}`); return need(u)',
  'const u = URL.parse(s); if (u === null) return; return need(u)',
  'const u = URL.parse(s); return u instanceof URL ? u.href : 0',
  'const u = URL.parse(s)!; u.hash += s; return need(u)',
  'const u = URL.parse(s); u!.hash += s; return need(u!)',
  'const u = URL.parse(s) as URL; return [u.href, (u as URL).hash, `${u as URL}`]',
  'const u = new URL(s) satisfies URL; return u.href',
  'return [need(URL.parse(s)!), need(URL.parse(s) ?? new URL(s)), take(URL.parse(s) || undefined)]',
  'type Address = URL; const u: Address = new URL(s); return u.href',
  'const u: string | URL = new URL(s); return u.toString()',
  'const u = new URL(s); const v: typeof u = other; return [u.href, v.href]',
  'const u = new URL(s); return [u === other, u.href]',
  'const { href }: URL = new URL(s); return href',
  "const u = new URL(s); if (u.hash !== '') return; u.hash = s; return u.hash === '#a'",
  "const u = new URL(s); const key = s ? 'host' : 'hash'; return u[key]",
  'const p = URL.parse(s)?.searchParams; const { searchParams } = new URL(s); console.log(p, searchParams)',
  'const u = URL.parse(s); return [(u ?? other).host, u == other, u?.href]',
  "const u = new URL(s); for (const key of ['host', 'hash'] as const) s += u[key]; return u.href",
  'interface IRI { a: 1 } const a: IRI = { a: 1 }; return [a, new URL(s).href]',
];

const DECLARATIONS = `declare const other: URL;
declare function need(url: URL): void;
declare function take(url: URL | undefined): void;`;

const FILES = [
  ...BODIES.map((body, index) => [
    `${index}.mts`,
    `${body.includes('ambient') ? 'declare const ambient: URL;' : ''} export function f(s: string) { ${body} }`,
  ]),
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

test('typed programs compile before and after, with every URL swapped', () => {
  const cwd = temporaryFolder();
  const files = new Map([['globals.d.ts', DECLARATIONS]]);
  for (const [filename, code] of FILES) {
    const { output, left } = migrate(code, { filename });
    expect([code, left]).toEqual([code, []]);
    expect(output).not.toMatch(/new (url\.)?URL\b|URL\.parse/);
    files.set(`before-${filename}`, code).set(`after-${filename}`, output);
  }
  try {
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/iri-url'));
    for (const [name, code] of files) writeFileSync(join(cwd, name), code);
    const flags = `--strict --noEmit --noUnusedLocals --verbatimModuleSyntax --allowJs --checkJs
      --skipLibCheck --module nodenext --types node --typeRoots`.split(/\s+/);
    const tsc = join(ROOT, 'node_modules/.bin/tsc');
    expect(run(tsc, [...flags, join(ROOT, 'node_modules/@types'), ...files.keys()], { cwd })).toBe(
      '',
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
});
