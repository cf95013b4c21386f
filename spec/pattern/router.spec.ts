// The router of docs/pattern.md, as it is printed there, against a loopback client.

import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { fromRequest } from '../../lib/http/index.js';
import { IRIPattern, IRIPatternList } from '../../lib/pattern/index.js';
import { decodeComponent } from '../../lib/reference/index.js';
import { sendHTTP1, useServer } from '../http/servers.js';
import { codeBlocksOf } from '../support/examples.js';
import { ROOT } from '../support/project.js';

const port = useServer(() => {
  const [example] = codeBlocksOf(readFileSync(join(ROOT, 'docs/pattern.md'), 'utf8'), 'ts');
  const typed = example.replace(/^import .*/gm, '').split('server.listen')[0];
  const { code } = transformSync(typed, { loader: 'ts' });
  const imports = { createServer, fromRequest, IRIPattern, IRIPatternList, decodeComponent };
  return new Function(...Object.keys(imports), `${code} return server;`)(...Object.values(imports));
});

test.each([
  ['/%E6%9C%AC/%E9%9B%AA%E5%9B%BD', 'Book: 雪国'],
  ['/%e6%9c%ac/%e9%9b%aa%e5%9b%bd?a=1', 'Book: 雪国'],
  ['/%e6%9c%ac/e%CC%81%20%2F%2541', 'Book: e\u0301 /%41'],
  ['/caf%c3%a9', 'Menu'],
  ['/cafe%CC%81', 'Not found'],
  ['/%E6%9C%AC/a/b', 'Not found'],
  ['//a.example/caf%C3%A9', 'Not found'],
  ['/%FF%', 'Not found'],
])('GET %s', async (target, body) => {
  expect(await sendHTTP1({ port: port() }, target, { Host: 'a.example' })).toBe(body);
});
