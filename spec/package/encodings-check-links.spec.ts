// examples/check-links.mjs, on sites that are served here. Every link leads to one of them.

import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { ROOT } from '../support/project.js';

const SCRIPT = join(ROOT, 'examples/check-links.mjs');
const NEWS = '\u0623\u062E\u0628\u0627\u0631';
const LOST = '\u0645\u0641\u0642\u0648\u062F';

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** Serves just the targets that `routesOf(origin)` has, byte for byte. */
async function serve(routesOf = () => ({})) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    (routesOf(origin)[url] ?? ((response) => response.writeHead(404).end()))(response);
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, asked };
}

function page(body, type = 'text/html; charset=utf-8') {
  return (response) => response.writeHead(200, { 'Content-Type': type }).end(body);
}
const file = page('<a href="/not-a-link">', 'text/plain');
const redirect = (location) => (response) => response.writeHead(302, { location }).end();
const anchors = (...hrefs) => hrefs.map((href) => `<a href="${href}">a</a>`).join('');

function checkLinks(args, nodeArgs = []) {
  return new Promise((resolve) =>
    execFile(process.execPath, [...nodeArgs, SCRIPT, ...args], (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

test('it reports the broken links of a site in many encodings, and no others', async () => {
  const routes = {
    '/': page(
      anchors('日本/', 'de', NEWS, 'jis', 'utf-16', 'raw', 'latin', 'moved', 'cafÃ©', 'café'),
    ),
    '/%E6%97%A5%E6%9C%AC/': page(
      createMultibyteEncoder('shift_jis')(anchors('表?q=東京\u3000&#233;', 'ない')),
      'text/html; charset=Shift_JIS',
    ),
    '/%E6%97%A5%E6%9C%AC/%E8%A1%A8?q=%93%8C%8B%9E%81@%26%23233%3B': file,
    '/de': page(
      Buffer.from(
        `<meta charset=iso-8859-1>${anchors('Grüße?q=Größe', '?q=Maß')}<base href="/ü/"><base href=/b/>`,
        'latin1',
      ),
      'text/html',
    ),
    '/%C3%BC/Gr%C3%BC%C3%9Fe?q=Gr%F6%DFe': file,
    [`/${encodeURI(NEWS)}`]: page(
      createSinglebyteEncoder('windows-1256')(`${anchors(`/s?q=${NEWS}`)}<img src="${LOST}.png">`),
      'TEXT/HTML;charset="windows-1256"',
    ),
    '/s?q=%C3%CE%C8%C7%D1': file,
    '/jis': page('<a href="/s?\x1B$BF|\x1B(B">', 'text/html; charset=iso-2022-jp'),
    '/s?%1B$BF|%1B(B': file,
    '/utf-16': page(Buffer.from(`\uFEFF${anchors('/s?é')}`, 'utf16le'), 'text/html'),
    '/s?%C3%A9': file,
    '/raw': redirect('/f\xC3\xAAte'),
    '/f%C3%AAte': file,
    '/latin': redirect('/f\xEAte'),
    '/f%EAte': file,
    '/moved': redirect('/gone'),
    '/caf%C3%A9': file,
  };
  const { origin, asked } = await serve(() => routes);
  const { stdout, stderr, status } = await checkLinks([origin]);
  expect(stdout.replaceAll(origin, '').split('\n')).toEqual([
    ...['/moved', '  redirects to /gone: HTTP 404', '  on / (UTF-8)'],
    ...['/cafÃ©', '  HTTP 404', '  on / (UTF-8)', '  did you mean /café'],
    ...['/日本/ない', '  HTTP 404', '  on /日本/ (Shift_JIS)'],
    ...['/ü/?q=Maß', '  HTTP 404', '  on /de (windows-1252)'],
    ...[`/${LOST}.png`, '  HTTP 404', `  on /${NEWS} (windows-1256)`],
    ...[`Requests: ${asked.length}. Broken links: 5.`, ''],
  ]);
  expect({ stderr, status }).toEqual({ stderr: '', status: 1 });
  expect(asked).toEqual(expect.arrayContaining(Object.keys(routes)));
  expect(asked).toHaveLength(Object.keys(routes).length + 5);
});

test('it reads a page as a browser does', async () => {
  const sjis = createMultibyteEncoder('shift_jis');
  const routes = {
    '/': page(
      `${anchors('late', 'xml', 'xml-8', 'twice')}<template>${anchors('{{a}}')}</template>`,
    ),
    '/late': page(
      sjis(`<head><!-- ${'x'.repeat(1100)} --><meta charset=shift_jis>${anchors('表?q=表')}`),
      'text/html',
    ),
    '/%E8%A1%A8?q=%95\\': file,
    '/xml': page(
      Buffer.from(
        `<?xml version="1.0" encoding="ISO-8859-1"?><script/>${anchors('é?é')}`,
        'latin1',
      ),
      'application/xhtml+xml',
    ),
    '/%C3%A9?%E9': file,
    '/xml-8': page(`<?xml version="1.0"?>${anchors('è')}`, 'application/xhtml+xml'),
    '/%C3%A8': page('', 'no type'),
    '/twice': page(anchors('ü'), ['text/html', 'text/html; charset=utf-8']),
    '/%C3%BC': file,
  };
  const { origin, asked } = await serve(() => routes);
  expect((await checkLinks([origin])).status).toBe(0);
  expect(asked.sort()).toEqual(Object.keys(routes).sort());
});

test('it reports a link once for each page, and one that is too long to request', async () => {
  const long = 'a'.repeat(2 ** 21 + 1);
  const { origin } = await serve(() => ({
    '/': page(anchors('/gone', './gone', 'gone#a', 'b')),
    '/b': page(anchors('gone', `data:,${long}`, `?é${long}`, 'auth'), 'text/html'),
    '/auth': (response) => response.writeHead(401).end(),
  }));
  const { stdout } = await checkLinks([origin]);
  expect(stdout.match(/^ {2}.*/gm).map((line) => line.replace(origin, '').trim())).toEqual([
    ...['HTTP 404', 'on / (UTF-8)', 'HTTP 404', 'on /b (windows-1252)'],
    ...['not a valid address, or too long', 'on /b (windows-1252)'],
    ...['HTTP 401 (no password is sent)', 'on /b (windows-1252)'],
  ]);
});

test('it asks once for each resource, however it is spelled', async () => {
  const { origin, asked } = await serve((origin) => ({
    '/': page(
      anchors(
        'é~',
        '%c3%a9%7E',
        'a/../%C3%A9~#b',
        `${origin.replace('http://', 'HTTP://u:p@')}/é~`,
        '#a',
        '',
      ),
    ),
    '/%C3%A9~': page(anchors('/')),
  }));
  expect((await checkLinks([origin])).status).toBe(0);
  expect(asked).toEqual(['/', '/%C3%A9~']);
});

test('it requests nothing from another origin, even by a redirect or a base', async () => {
  const other = await serve();
  const { origin, asked } = await serve((origin) => ({
    '/': page(
      anchors(other.origin, `${other.origin}\\@${origin.slice(7)}/`, `blob:${origin}/a`) +
        anchors(origin.replace('http', 'https'), 'data:,a', 'away', 'based'),
    ),
    '/away': redirect(other.origin),
    '/based': page(`<base href="${other.origin}">${anchors('a')}`),
  }));
  expect((await checkLinks([origin])).status).toBe(0);
  expect(asked).toEqual(['/', '/away', '/based']);
  expect(await checkLinks([`${origin}/away`])).toMatchObject({
    stderr: `It redirects to another origin: ${other.origin}/\n`,
    status: 2,
  });
  expect(other.asked).toEqual([]);
});

test('it names what is wrong with a link, and writes no control to the terminal', async () => {
  const { origin } = await serve(() => ({
    '/': page(
      '<base href="javascript:">' +
        anchors('a', '%c3%a9', 'slow', 'endless', 'cut', '//127.0.0.1:x/\x1B\u202E', '%u00E8'),
    ),
    '/a': redirect('/b'),
    '/b': redirect('/a'),
    '/%c3%a9': redirect('/%C3%A9'),
    '/%C3%A9': file,
    '/slow': (response) => response.writeHead(200, { 'Content-Type': 'text/html' }).write('<p>'),
    '/endless': page(Buffer.alloc(2 ** 23 + 1)),
    '/cut': (response) => response.destroy(),
  }));
  const { stdout } = await checkLinks([origin, '--timeout', '3']);
  expect(stdout.replaceAll(origin, '').replaceAll('  on / (UTF-8)\n', '').split('\n')).toEqual([
    ...['/a', '  too many redirects', '/slow', '  timed out'],
    ...['/endless', '  over 8 MiB, and so not read', '/cut', expect.stringMatching(/closed|RESET/)],
    ...[
      '//127.0.0.1:x/%1B%E2%80%AE',
      '  not a valid address, or too long',
      '/%u00E8',
      '  HTTP 404',
    ],
    ...[expect.stringMatching(/Broken links: 6/), ''],
  ]);
});

test('it stops at its number of requests, and shows progress on a terminal', async () => {
  const { origin, asked } = await serve(() => ({ '/': page(anchors('a', 'b', 'c')) }));
  const asTerminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
  const { stdout, stderr, status } = await checkLinks([origin, '--requests', '2'], asTerminal);
  expect(asked).toEqual(['/', '/a']);
  expect(stdout).toContain(`${origin}/a\n`);
  expect(stderr).toMatch(/\r.*1 requests, 0 broken[^]*raise --requests/);
  expect(status).toBe(2);
});

test('it explains a start that it cannot check, and bad arguments', async () => {
  const { origin } = await serve(() => ({ '/file': file }));
  for (const [args, message] of [
    [[`${origin}/é`], `Cannot check ${origin}/é: HTTP 404`],
    [[`${origin}/file`], 'not an HTML page'],
    [[], 'Usage:'],
    [[origin.replace('http://', '')], 'starts with http://'],
    [[origin, '--timeout', 'soon'], 'a number in range'],
    [[origin, '--nope'], 'Unknown option'],
  ]) {
    const stderr = expect.stringContaining(message);
    expect(await checkLinks(args)).toEqual({ stdout: '', stderr, status: 2 });
  }
  expect(await checkLinks(['--help'])).toMatchObject({
    stdout: expect.stringContaining('Usage:'),
    status: 0,
  });
});
