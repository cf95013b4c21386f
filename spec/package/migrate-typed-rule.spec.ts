// What `iri/no-unsafe-iri` finds only with types. One program holds every case, a line to each.

import * as parser from '@typescript-eslint/parser';
import { join } from 'node:path';
import ts from 'typescript';
import { check, suggested } from '../eslint/lint.js';
import { ROOT } from '../support/project.js';

const HEAD = `import { IRI, toURI, type Reference } from './types/index.js';
import { display } from './types/text/index.js';
import { fromRequest } from './types/http/index.js';
import http from 'node:http';
declare const iri: IRI, maybe: IRI | null, either: IRI | URL, all: IRI[], url: URL;
declare const blocked: Set<string>, event: { fetch: typeof fetch }, load: typeof fetch;
declare function redirect(to: string): void;
declare function visit(to: string | URL | null): void;
declare function visitAll(to: readonly URL[]): void;
declare function open2(options: { url: URL }): void;
declare function both(to: URL | IRI): void;
const isBlocked = (u: URL) => blocked.has(u.hostname);
const get = (u: URL) => fetch(u);`;

/** Each line, with what its suggestion makes of it. */
const REPORTED = [
  ['isBlocked(iri);', 'isBlocked(iri.toURL());'],
  ['isBlocked(new IRI("a:b"));', 'isBlocked(new IRI("a:b").toURL());'],
  ['isBlocked(maybe!);', 'isBlocked(maybe!.toURL());'],
  ['isBlocked(maybe ?? url);', 'isBlocked(maybe?.toURL() ?? url);'],
  ['visit(maybe);', 'visit(maybe?.toURL() ?? null);'],
  ['open2({ url: iri });', 'open2({ url: iri.toURL() });'],
  ['const a: URL = iri;', 'const a: URL = iri.toURL();'],
  ['let b = url; b = iri;', 'let b = url; b = iri.toURL();'],
  ['function c(): URL { return iri; }', 'function c(): URL { return iri.toURL(); }'],
  ['async (): Promise<URL> => iri;', 'async (): Promise<URL> => iri.toURL();'],
  ['new Set<URL>().add(iri);', 'new Set<URL>().add(iri.toURL());'],
  ['iri as URL;', 'iri.toURL() as URL;'],
  ['visitAll([iri]);', 'visitAll([iri.toURL()]);'],
  ['http.get(all[0]);', 'http.get(all[0].toURL());'],
  ['all.forEach((u) => redirect(u.href));', 'all.forEach((u) => redirect(u.uriHref));'],
  ['const r: Readonly<URL> = iri;', 'const r: Readonly<URL> = iri.toURL();'],
  ['visitAll(all);', undefined],
  ['all.filter(isBlocked);', undefined],
  ['const o = { url: iri }; open2(o);', undefined],
  ['const p = [{ url: iri }]; p.forEach(open2);', undefined],
  ['isBlocked(either);', undefined],
];

const SILENT = [
  'fetch(iri); new Request(iri); new URL("a", iri); Response.redirect(iri); new WebSocket(iri);',
  'event.fetch(iri); load(iri); get(iri); location.assign(iri); new XMLHttpRequest().open("GET", iri);',
  'toURI(iri); display(iri); iri.equals(iri); new IRI("a", iri); fromRequest({ url: "/", headers: {} }, iri);',
  'all.map(get); all.forEach(both); all.map(String); [url].filter(isBlocked); const q = { url }; open2(q);',
  'const d: Reference = iri;',
  'both(iri); console.log(iri); const e = iri; [iri].map((u) => u); iri === url; iri satisfies URL;',
  'isBlocked(url); redirect(url.href); redirect(`${iri}`);',
];

const filename = join(ROOT, 'typed.ts');
const codeOf = (lines) => [HEAD, ...lines].join('\n');
const FIRST_LINE = HEAD.split('\n').length + 1;

function checkWithTypes(code) {
  const options = { module: ts.ModuleKind.NodeNext, strict: true, types: ['node'] };
  const host = ts.createCompilerHost(options, true);
  const { readFile } = host;
  host.readFile = (name) => (name === filename ? code : readFile(name));
  const program = ts.createProgram([filename], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(filename));
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
  return check(code, { filename, parser, parserOptions: { programs: [program] } });
}

test('it finds an IRI that is taken as a URL, and no other', () => {
  const lines = [...REPORTED.map(([before]) => before), ...SILENT];
  const code = codeOf(lines);
  const found = checkWithTypes(code).map((message) => [
    lines[message.line - FIRST_LINE],
    suggested(code, message)?.split('\n')[message.line - 1],
  ]);
  expect(found).toEqual(REPORTED);
  expect(check(code, { filename })).toEqual([]);
});

test('its suggestions compile, and leave nothing to report', () => {
  expect(checkWithTypes(codeOf(REPORTED.flatMap(([, after]) => after ?? [])))).toEqual([]);
});
