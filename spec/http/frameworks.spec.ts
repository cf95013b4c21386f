// What docs/http.md says of Koa, Fastify and undici.

import Fastify from 'fastify';
import Koa from 'koa';
import { createServer } from 'node:http';
import undici from 'undici';
import { fromRequest } from '../../lib/http/index.js';
import { LOOPBACK, sendHTTP1, useServer } from './servers.js';

const ask = (port) => sendHTTP1({ port }, '//mount/%C3%A9?q', { Host: 'a.example' });
const ADDRESS = 'http://a.example//mount/é?q';

describe('Koa', () => {
  const app = new Koa().use((ctx) => {
    // As koa-mount does.
    ctx.path = '/cut';
    ctx.body = fromRequest(ctx).href;
  });
  const port = useServer(() => createServer(app.callback()));

  test('its ctx is a request', async () => {
    expect(await ask(port())).toBe(ADDRESS);
  });
});

test("Fastify's request is one", async () => {
  const app = Fastify().get('*', async (request) => fromRequest(request).href);
  await app.listen({ host: LOOPBACK, port: 0 });
  const answer = await ask(app.server.address().port).finally(() => app.close());
  expect(answer).toBe(ADDRESS);
});

describe("undici's request", () => {
  const port = useServer(() =>
    createServer((_, response) => response.writeHead(302, { Location: '/f\xC3\xAAte' }).end()),
  );

  test('gives a header as text', async () => {
    const { headers, body } = await undici.request(`http://${LOOPBACK}:${port()}/`);
    await body.dump();
    expect(headers.location).toBe('/fête');
  });
});
