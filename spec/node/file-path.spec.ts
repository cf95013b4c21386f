import fc from 'fast-check';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix, win32 } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { IRI } from '../../lib/index.js';
import { fromFilePath, toFilePath } from '../../lib/node/index.js';
import { KEPT, PIECES } from '../laws/generators.js';
import { check, soup } from '../support/property.js';

const POSIX = { windows: false };
const WINDOWS = { windows: true };

/** The result of a call, or what kind of error it threw. */
function outcome(call) {
  try {
    return call();
  } catch ({ name, code }) {
    // Node gives its `URIError` no code, and every error of ours has one.
    return { name, code: name === 'URIError' ? (code ?? 'ERR_INVALID_FILE_URL_PATH') : code };
  }
}

describe('a path and its IRI', () => {
  test.each([
    ['/tmp/n°#1.txt', 'file:///tmp/n°%231.txt', POSIX],
    ['/a?b%41 c', 'file:///a%3Fb%2541%20c', POSIX],
    ['/a\\b\nc\t', 'file:///a%5Cb%0Ac%09', POSIX],
    ['/%2e%2e/C|/', 'file:///%252e%252e/C%7C/', POSIX],
    ['/e\u0301/\xE9/\u212B', 'file:///e\u0301/\xE9/\u212B', POSIX],
    ['/a\u202Eb', 'file:///a%E2%80%AEb', POSIX],
    // `pathToFileURL` drops the control, and so names another file.
    ['/a\x01', 'file:///a%01', POSIX],
    ['C:\\', 'file:///C:/', WINDOWS],
    ['C:\\東京\\#1\\', 'file:///C:/東京/%231/', WINDOWS],
    ['\\\\server\\share\\é', 'file://server/share/é', WINDOWS],
    ['\\\\例え\\共有', 'file://例え/共有', WINDOWS],
  ])('%j is %j', (path, href, options) => {
    const iri = fromFilePath(path, options);
    expect(iri).toStrictEqual(new IRI(href));
    for (const reference of [iri, href, iri.uriHref, iri.toURL()]) {
      expect(toFilePath(reference, options)).toBe(path);
    }
  });

  test('by default they are of this system, and `fs` finds the file by either', () => {
    const folder = mkdtempSync(join(tmpdir(), 'iri-url-'));
    try {
      const path = join(folder, 'n°#1 %41 東京.txt');
      writeFileSync(path, 'found');
      expect(readFileSync(fromFilePath(path), 'utf8')).toBe('found');
      expect(toFilePath(pathToFileURL(path))).toBe(path);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  test('any name comes back as it was, and readable text is never escaped', () => {
    const pieces = PIECES.filter((piece) => !/[/\p{Cs}]/u.test(piece));
    check(
      fc.property(soup(pieces), (name) => {
        const iri = fromFilePath(`/_${name}`, POSIX);
        expect(toFilePath(iri, POSIX)).toBe(`/_${name}`);
        const kept = (text) => [...text].filter((character) => KEPT.includes(character));
        expect(kept(iri.href)).toEqual(kept(name));
      }),
    );
  });

  test('a long path with many dot segments goes there and back', () => {
    const long = `/${'é'.repeat(1e6)}`;
    expect(toFilePath(fromFilePath(long + '/b/..'.repeat(2e5), POSIX), POSIX) === long).toBe(true);
  });

  test('each names its size limit', () => {
    expect(() => fromFilePath('/'.repeat(2 ** 21 + 1))).toThrow(/limit of 2 Mi/);
    expect(() => toFilePath('/'.repeat(2 ** 25 + 1))).toThrow(/limit of 32 Mi/);
  });
});

describe('fromFilePath', () => {
  const agreesWithNode = (path, options) =>
    expect(outcome(() => fromFilePath(path, options).uriHref)).toEqual(
      outcome(() => pathToFileURL(path, options).href),
    );

  test('escapes each ASCII character as pathToFileURL does', () => {
    for (let code = 0; code < 128; code++) {
      agreesWithNode(`/a${String.fromCharCode(code)}b`, POSIX);
      agreesWithNode(`C:\\a${String.fromCharCode(code)}b`, WINDOWS);
    }
  });

  test.each([
    ['POSIX paths', ['', '/', '//', '../', '/C:/'], POSIX],
    ['Windows paths', ['a', '.\\', '\\a', 'C:', 'C:\\a', 'c:/a/b/'], WINDOWS],
    [
      'UNC paths',
      ['\\\\h\\s\\', '\\\\例え\\share', '\\\\?\\UNC\\h\\share', '\\\\?\\C:\\'],
      WINDOWS,
    ],
  ])('agrees with pathToFileURL on %s', (_, starts, options) => {
    check(
      fc.property(fc.constantFrom(...starts), soup(PIECES), (start, rest) => {
        const path = start + rest;
        // Given a Windows root on another system, Node doubles its slash.
        const { resolve, parse } = options.windows ? win32 : posix;
        fc.pre(!options.windows || parse(resolve(path)).root !== resolve(path));
        // Node drops a final control, which has a test of its own.
        fc.pre(![path, resolve(path)].some((text) => /[\0-\x1F]$/.test(text)));
        agreesWithNode(path, options);
      }),
    );
  });

  test.each([
    ['//server/share/a/../é', 'file://server/share/é'],
    ['\\\\?\\UNC\\server\\share', 'file://server/share'],
    ['\\\\?\\C:\\é', 'file:///C:/é'],
    ['C:\\a\\..\\..\\', 'file:///C:/'],
  ])('reads the Windows path %j as %j', (path, href) => {
    expect(fromFilePath(path, WINDOWS).href).toBe(href);
  });

  test.each([
    ['\\\\server', 'ERR_INVALID_ARG_VALUE'],
    ['\\\\\\share', 'ERR_INVALID_ARG_VALUE'],
    ...['a b', 'a#b', 'a?b', 'a/b', 'a\tb', '%41', 'u@h', 'C:', 'c|'].map((server) => [
      `\\\\${server}\\share`,
      'ERR_INVALID_URL',
    ]),
    [undefined, 'ERR_INVALID_ARG_TYPE'],
    [new URL('file:///a'), 'ERR_INVALID_ARG_TYPE'],
  ])('refuses %j with %s', (path, code) => {
    expect(outcome(() => fromFilePath(path, WINDOWS))).toEqual({ name: 'TypeError', code });
  });
});

describe('toFilePath', () => {
  test('decodes every escape once', () => {
    expect(toFilePath('file:///tmp/n%C2%B0%231.txt', POSIX)).toBe('/tmp/n°#1.txt');
    expect(toFilePath('file://localhost/%252F?q#f', POSIX)).toBe('/%2F');
  });

  test.each([POSIX, WINDOWS])('agrees with fileURLToPath, errors included, given %j', (options) => {
    const start = fc.constantFrom(
      ...['/', '/C:/', '/c%3A', 'h/', 'localhost/', '例え/', 'xn--r8jz45g/', '[::1]/'],
    );
    check(
      fc.property(start, soup([...PIECES, '%5c', '%2f']), (authority, rest) => {
        const iri = new IRI(`file://${authority}${rest}`);
        // Node 20 parses some dot segments otherwise, so both are given the parsed form.
        expect(outcome(() => toFilePath(iri, options))).toEqual(
          outcome(() => fileURLToPath(iri.uriHref, options)),
        );
      }),
    );
  });

  test.each([
    ['file:///a%2fb', POSIX, /%2f is an escaped separator/],
    ['file:///C:/a%5Cb', WINDOWS, /%5C is an escaped separator/],
    ['file://server/a', POSIX, /has no host/],
    ['file:///a', WINDOWS, /needs a drive or a server/],
    ['file:///f%EAte', POSIX, /not UTF-8/],
    ['file:///100%', POSIX, /should be "%25"/],
    ['https://a.example/', POSIX, /scheme must be "file"/],
    ['/tmp/a', POSIX, /no scheme/],
    [undefined, POSIX, /Expected a string, a URL or an IRI/],
  ])('refuses %j, given %j', (reference, options, message) => {
    expect(() => toFilePath(reference, options)).toThrow(message);
  });
});
