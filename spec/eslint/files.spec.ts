// The import, the kinds of file, and what counts as the platform's `URL`.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/project.js';
import { migrate } from './lint.js';

const OLD = 'f(new URL(s).href);';
const NEW = 'f(new IRI(s).uriHref);';
const IMPORT = "import { IRI } from 'iri-url';";
const REQUIRE = "const { IRI } = require('iri-url');";

test.each([
  [
    'quotes, braces and semicolons',
    'a.mjs',
    'import {f} from "f"\nf(new URL(s).href)',
    'import {IRI} from "iri-url"\nimport {f} from "f"\nf(new IRI(s).uriHref)',
  ],
  ['line ends', 'a.mjs', `a;\r\n${OLD}`, `${IMPORT}\r\n\r\na;\r\n${NEW}`],
  [
    'a shebang and directives',
    'a.cjs',
    `#!/bin/node\n'use strict'; // a\n${OLD}`,
    `#!/bin/node\n'use strict'; // a\n${REQUIRE}\n\n${NEW}`,
  ],
  ['a shebang alone', 'a.mjs', `#!/bin/node\n${OLD}`, `#!/bin/node\n${IMPORT}\n\n${NEW}`],
  [
    'comments',
    'a.mjs',
    `// @ts-check\n/** Doc. */\n${OLD}`,
    `// @ts-check\n${IMPORT}\n\n/** Doc. */\n${NEW}`,
  ],
  ...[
    'deno-lint-ignore-file no-var',
    'biome-ignore-all lint: a',
    'oxlint-disable',
    'c8 ignore file',
    '@generated',
  ].map((comment) => [
    comment,
    'a.mjs',
    `// ${comment}\n${OLD}`,
    `// ${comment}\n${IMPORT}\n\n${NEW}`,
  ]),
  [
    'a directive for one line',
    'a.mjs',
    `// deno-lint-ignore a\n${OLD}`,
    `${IMPORT}\n\n// deno-lint-ignore a\n${NEW}`,
  ],
  [
    'a mock of another global',
    'a.mjs',
    `self.fetch = mine; ${OLD}`,
    `${IMPORT}\n\nself.fetch = mine; ${NEW}`,
  ],
  ['a heading', 'a.mjs', `// About.\n\n${OLD}`, `// About.\n\n${IMPORT}\n\n${NEW}`],
  [
    'a decorator',
    'a.ts',
    `@d export class A {}\n${OLD}`,
    `${IMPORT}\n\n@d export class A {}\n${NEW}`,
  ],
  [
    'a line that would continue',
    'a.cjs',
    '[new URL(s).href].map(f)',
    `${REQUIRE}\n\n[new IRI(s).uriHref].map(f)`,
  ],
  [
    'CommonJS that ESLint calls a module',
    'a.js',
    `exports.a = ${OLD}`,
    `${REQUIRE}\n\nexports.a = ${NEW}`,
  ],
  ['an import that is there', 'a.mjs', `${IMPORT}\n${OLD}`, `${IMPORT}\n${NEW}`],
  ['a require that is there', 'a.cjs', `${REQUIRE}\n${OLD}`, `${REQUIRE}\n${NEW}`],
  [
    'another name from the package',
    'a.mjs',
    `import { toURI } from 'iri-url';\n${OLD}`,
    `import { IRI, toURI } from 'iri-url';\n${NEW}`,
  ],
  [
    'an import that is shadowed',
    'a.mjs',
    `${IMPORT}\n(IRI) => new URL(s).port;`,
    `import { IRI as IRI2, IRI } from 'iri-url';\n(IRI) => new IRI2(s).port;`,
  ],
  [
    'a global named IRI',
    'a.cjs',
    'IRI(new URL(s).port);',
    `const { IRI: IRI2 } = require('iri-url');\n\nIRI(new IRI2(s).port);`,
  ],
  ['URL from node:url', 'a.mjs', `import { URL } from 'node:url';\n${OLD}`, `${IMPORT}\n${NEW}`],
  [
    'URL among others',
    'a.mjs',
    `import { a, URL as U } from 'url';\nnew U(s);`,
    `${IMPORT}\nimport { a } from 'url';\nnew IRI(s);`,
  ],
  [
    'URL that is still used',
    'a.mjs',
    `import { URL } from 'url';\n${OLD} g(URL);`,
    `${IMPORT}\nimport { URL } from 'url';\n${NEW} g(URL);`,
  ],
  [
    'two names for URL',
    'a.mjs',
    `import url, { URL } from 'url';\nnew URL(s); new url.URL(s);`,
    `${IMPORT}\nnew IRI(s); new IRI(s);`,
  ],
  ['a required URL', 'a.cjs', `const { URL } = require('url');\n${OLD}`, `${REQUIRE}\n${NEW}`],
  [
    'a required module',
    'a.cjs',
    `const url = require('url'), a = 1;\nurl.URL.parse(s).port;`,
    `${REQUIRE}\nconst a = 1;\nIRI.parse(s).port;`,
  ],
  [
    'JSX',
    'a.jsx',
    `export default <a b="c" href={new URL(s).href} u={\`\${new URL(s)}\`} />;`,
    `${IMPORT}\n\nexport default <a b="c" href={new IRI(s).uriHref} u={\`\${new IRI(s)}\`} />;`,
  ],
  [
    'a JSDoc type',
    'a.mjs',
    `a;\n/** @type {URL | null} */\nconst u = URL.parse(s); u.port;`,
    `${IMPORT}\n\na;\n/** @type {IRI | null} */\nconst u = IRI.parse(s); u.port;`,
  ],
  [
    'a line where the rule is off',
    'a.mjs',
    `${OLD}\n${OLD} // eslint-disable-line iri/prefer-iri -- why`,
    `${IMPORT}\n\n${NEW}\n${OLD} // eslint-disable-line iri/prefer-iri -- why`,
  ],
  [
    'a chain of names',
    'a.mjs',
    `import url from 'url';\nconst { URL } = url;\n${OLD}`,
    `${IMPORT}\n${NEW}`,
  ],
  ['many sites', 'a.mjs', OLD.repeat(50), `${IMPORT}\n\n${NEW.repeat(50)}`],
])('minds %s', (_, filename, before, after) => {
  expect(migrate(before, { filename })).toEqual({ output: after, left: [] });
});

test.each([
  `import { URL } from 'whatwg-url'; ${OLD}`,
  `import URL from 'url'; URL.parse(s);`,
  `class URL {} ${OLD}`,
  `(URL) => ${OLD}`,
  `let URL = globalThis.URL; URL = other; ${OLD}`,
  `(window) => new window.URL(s);`,
  `class A extends URL {} new A(s); URL.createObjectURL(s);`,
  `new Worker(new URL('./a.js', import.meta.url));`,
  `/* eslint-disable */ ${OLD}`,
])('has nothing to say of %s', (code) => {
  expect(migrate(code)).toEqual({ output: code, left: [] });
});

test.each([
  [`export const u = new URL(s);`, {}, 'exported'],
  [`const u = new URL(s);\nexport { u };`, {}, 'exported (line 2)'],
  [`globalThis.URL = Mine; ${OLD}`, {}, 'changes `URL`'],
  [`URL.prototype.toString = mine; ${OLD}`, {}, 'changes `URL`'],
  [`vi.stubGlobal('URL', Mine); ${OLD}`, {}, 'changes `URL`'],
  ...[
    'globalThis.fetch = mine',
    'fetch = mine',
    "mock.method(globalThis, 'fetch', mine)",
    "vi.spyOn(window, 'fetch')",
    "vi.stubGlobal('fetch', mine)",
    'Object.assign(globalThis, { fetch: mine })',
    "Object.defineProperty(global, 'fetch', { value: mine })",
  ].map((mock) => [`${mock}; fetch(new URL(s));`, {}, 'passed to other code']),
  [`useWebWorkerFn((s) => new URL(s).host);`, {}, 'may run elsewhere'],
  [`page.evaluate(() => new URL(s).href);`, {}, 'may run elsewhere'],
  [`// @ts-expect-error\nnew URL(1);`, { filename: 'a.mts' }, '@ts-expect-error'],
  [OLD, { filename: 'a.js', sourceType: 'script' }, 'classic script'],
  [`if (typeof module === 'object') ${OLD}`, { filename: 'a.js' }, 'classic script'],
  [`const u = new URL(s); with (o) u.href;`, { filename: 'a.cjs' }, '`with`'],
  [`require(['a'], () => { ${OLD} });`, { filename: 'a.js' }, 'classic script'],
  [
    `// @ts-check\nconst u = new URL(s); if (u.hash === '') u.hash = 'a'; f(u.hash);`,
    {},
    'narrowing',
  ],
  [OLD, { filename: 'a.vue' }, 'part of another file'],
])('leaves %s', (code, options, reason) => {
  expect(migrate(code, options)).toEqual({ output: code, left: [expect.stringContaining(reason)] });
});

describe('a file with no import or export', () => {
  const folder = join(ROOT, '.cache', `eslint-${process.pid}`);
  beforeAll(() => mkdirSync(folder, { recursive: true }));
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    ['module', OLD, `${IMPORT}\n\n${NEW}`],
    ['commonjs', OLD, `${REQUIRE}\n\n${NEW}`],
    ['module', `document.title = ${OLD}`, `document.title = ${OLD}`],
    ['commonjs', `function forOthers() { ${OLD} }`, `function forOthers() { ${OLD} }`],
  ])('in a package of type %s: %s', (type, before, after) => {
    const filename = join(folder, 'a.js');
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
    writeFileSync(filename, before);
    expect(migrate(before, { filename }).output).toBe(after);
  });
});

test.each(['all.filter(URL.canParse);', 'all.map(globalThis.URL.parse);'])('lists %s', (code) => {
  const left = [expect.stringContaining('passed on as a function')];
  expect(migrate(code)).toEqual({ output: code, left });
  expect(migrate(`${OLD} ${code}`).output).toBe(`${OLD} ${code}`);
  expect(migrate('(URL) => all.filter(URL.canParse);').left).toEqual([]);
});
