// An app as its author wrote it, with URL. swap.spec.ts runs it before and after the guide's changes.

import { serve } from '@hono/node-server';
import { Hono } from 'hono';

export function listen({ articles, renamed, featured }) {
  const app = new Hono();
  app.get('/wiki/:name', (c) => {
    const url = new URL(c.req.url);
    const name = c.req.param('name');
    if (name in renamed) {
      const target = new URL(renamed[name], url);
      target.searchParams.set('from', name);
      return c.body(null, 301, { Location: target.href });
    }
    if (!articles.includes(name)) return c.json({}, 404);
    return c.json({ name, from: url.searchParams.get('from') });
  });
  app.get('*', (c) => {
    const url = new URL(c.req.url);
    if (url.pathname === '/caf%C3%A9') return c.redirect(new URL(featured, url).href);
    if (url.pathname !== '/') return c.json({}, 404);
    const links = [...articles, ...Object.keys(renamed)].map((name) => `wiki/${name}`);
    return c.json({ links: [...links, 'café'].map((path) => new URL(path, url)) });
  });
  return new Promise((resolve) => {
    const options = { fetch: app.fetch, hostname: '127.0.0.1', overrideGlobalObjects: false };
    serve({ ...options, port: 0 }, ({ port }) => resolve(port));
  });
}
