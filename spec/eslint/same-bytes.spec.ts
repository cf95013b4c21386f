// The fixer's law, at run time.

import fc from 'fast-check';
import { format } from 'node:util';
import { IRI } from '../../lib/index.js';
import { check, runsOf } from '../support/property.js';
import { migrate } from './lint.js';
import { IN_SIGHT, LEFT } from './programs.js';

const ADDRESSES = [
  'https://üser:pä@例え.jp:8080/Dürst/東京?q=é&ü=%C3%A9#ç',
  'https://例え.jp/Dürst/😀?q=é+ü#çç',
  'http://a.example/%C3%A9/é',
  'http://localhost/é',
  'file:///C:/é',
  'web+é://é/é',
  'web+a://é/é',
  'mailto:é@example.com',
  'no address',
  '',
];

/** As a browser's driver does, it runs a function from its text. */
const runElsewhere = (code, ...args) => {
  const text = /^\w+\(/.test(code) ? `function ${code}` : code;
  return new Function(`return ${text}`)()(...args);
};

const programOf = (body) => `module.exports = (s) => {\n${body}\n};`;

function outcomesOf(program, addresses = ADDRESSES) {
  return addresses.map((address) => {
    const module = {};
    const kept = [];
    const scope = {
      module,
      kept,
      chrome: {
        scripting: { executeScript: ({ func, args }) => kept.push(runElsewhere(func, ...args)) },
      },
      browser: { execute: (code, arg) => kept.push(runElsewhere(code, arg)) },
      cy: { origin: (_, { args }, code) => kept.push(runElsewhere(code, args)) },
      require: () => ({ IRI }),
      keep: (value) => kept.push(value),
      change: (url) => (url.hash = 'changé'),
      console: { log: (...values) => kept.push(format(...values)) },
    };
    new Function(...Object.keys(scope), program)(...Object.values(scope));
    try {
      return JSON.stringify([module.exports(address), kept], function (key, value) {
        return this[key] instanceof URL ? { url: value } : value;
      });
    } catch (error) {
      return error.name;
    }
  });
}

const migrated = (body) => migrate(programOf(body), { filename: 'a.cjs' });

test.each(IN_SIGHT)('swaps %s', (body) => {
  const { output, left } = migrated(body);
  expect(left).toEqual([]);
  expect(output).not.toMatch(/\bURL\b|toURL/);
  expect(outcomesOf(output)).toEqual(outcomesOf(programOf(body)));
});

test.each(LEFT.map(([body, ...reasons]) => [body, reasons]))('leaves %s', (body, reasons) => {
  expect(migrated(body)).toEqual({
    output: programOf(body),
    left: reasons.map((reason) => expect.stringContaining(reason)),
  });
});

const bodiesLeftFor = (reason) =>
  LEFT.filter((row) => row[1].includes(reason)).map(([body]) => body);
const throwsAlways = (program) => outcomesOf(program).every((outcome) => outcome.endsWith('Error'));
const withClass = (program) => `const { IRI } = require('iri-url');\n${program}`;

test('every program runs to its end on some address', () => {
  expect([...IN_SIGHT, ...bodiesLeftFor('elsewhere')].map(programOf).filter(throwsAlways)).toEqual(
    [],
  );
});

test.each(bodiesLeftFor('elsewhere'))('IRI would not be defined in %s', (body) => {
  const swapped = withClass(programOf(body).replace('new URL', 'new IRI'));
  expect(outcomesOf(swapped)[0]).toBe('ReferenceError');
});

test('a check still guards its parse, where the engine refuses what IRI takes', () => {
  const body = 'return [s].filter((s) => URL.canParse(s)).map((s) => new URL(s))';
  const outcomeOf = (program) => outcomesOf(program, ['https://xn--a.example/'])[0];
  expect(outcomeOf(migrated(body).output)).toBe(outcomeOf(programOf(body)));
  const halfSwapped = withClass(programOf(body).replace('URL.canParse', 'IRI.canParse'));
  expect(outcomeOf(halfSwapped) === 'TypeError').toBe(!URL.canParse('https://xn--a.example/'));
});

test('a constant that is not checked goes with no check', () => {
  expect(migrated(`return [URL.canParse(s), new URL('a:é').href]`).output).toContain(
    "[URL.canParse(s), new IRI('a:é').uriHref]",
  );
  const code = `f(URL.parse(s)?.host, new URL('a:b'), new URL('a', import.meta.url), fetch('a:b'));`;
  expect(migrate(code).output).toContain('IRI.parse(s)?.uriHost');
});

test('a check whose parse is in sight holds back only what it can reach', () => {
  const code = `export const parse = (s) => (URL.canParse(s) ? new URL(s) : null);
    export const port = (s) => parse(s) && new URL(s).port;
    export const host = (s) => new URL(s).host;`;
  expect(migrate(code).output.match(/new IRI.*/g)).toEqual(['new IRI(s).uriHost;']);
});

test('what is only made a string is not rewritten', () => {
  const uses =
    'return [String(u), `${u}`, JSON.stringify({ u }), u.toString(), fetch(u), new Request(u)]';
  expect(migrated(`const u = new URL(s); ${uses}`).output).toContain(`new IRI(s); ${uses}`);
});

test('a plain search and replace breaks the law, so these tests can fail', () => {
  const program = programOf(IN_SIGHT[0]);
  const replaced = program.replace('new URL', "new (require('iri-url').IRI)");
  expect(outcomesOf(replaced)).not.toEqual(outcomesOf(program));
});

test('programs made of random statements give the same bytes', () => {
  const name = fc.constantFrom('a', 'b');
  const value = fc.oneof(
    name,
    name.map((base) => `new URL('é', ${base} ?? s)`),
    fc.constantFrom(
      'new URL(s)',
      'URL.parse(s)',
      'null',
      '(a ?? b)',
      '(s.length % 2 ? a : b)',
      '(a = b)',
    ),
  );
  const simple = fc
    .tuple(name, value)
    .chain(([x, y]) =>
      fc.constantFrom(
        `${x} = ${y};`,
        `${x} ??= ${y};`,
        `keep(${x}?.href);`,
        `keep('' + ${y});`,
        `keep(JSON.stringify([${y}]));`,
        `keep(${x} === ${y});`,
        `change(${y});`,
        `${x}.hash += 'ü';`,
        `${x}.searchParams.append('é', ${y});`,
        `keep(${x} == ${y});`,
        `keep((${y} ?? {}).hash);`,
        `p.append('ü', ${y});`,
        `console.log(p);`,
        `return [${y}, ${x}?.hash];`,
      ),
    );
  const statement = fc
    .tuple(simple, simple)
    .chain(([one, other]) =>
      fc.constantFrom(
        one,
        one,
        `if (a) ${one} else ${other}`,
        `for (const round of [1, 2]) ${one}`,
        `try { ${one} } finally { ${other} }`,
        `[1, 2].forEach(() => { ${one} });`,
      ),
    );
  let swaps = 0;
  check(
    fc.property(fc.array(statement, { minLength: 1, maxLength: 4 }), (statements) => {
      const body = `let a = new URL(s), b;\nconst p = a.searchParams;\n${statements.join('\n')}`;
      const { output } = migrated(body);
      if (output.includes('IRI(s), b')) swaps++;
      expect(outcomesOf(output)).toEqual(outcomesOf(programOf(body)));
    }),
    300,
  );
  expect(swaps).toBeGreaterThan(runsOf(300) / 6);
});
