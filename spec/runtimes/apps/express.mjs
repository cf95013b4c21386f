// An app as its author wrote it, with URL. swap.spec.ts runs it before and after the guide's changes.

import express from 'express';
import { once } from 'node:events';

export async function listen({ articles, renamed, featured }) {
  const app = express();
  app.use((req, res) => {
    const url = new URL(req.originalUrl, `http://${req.host}`);
    if (url.pathname === '/caf%C3%A9') return res.redirect(new URL(featured, url).href);
    if (url.pathname === '/') {
      const links = [...articles, ...Object.keys(renamed)].map((name) => `wiki/${name}`);
      return res.json({ links: [...links, 'café'].map((path) => new URL(path, url)) });
    }

    const name = decodeURIComponent(url.pathname.slice('/wiki/'.length));
    if (name in renamed) {
      const target = new URL(renamed[name], url);
      target.searchParams.set('from', name);
      return res.writeHead(301, { Location: target.href }).end();
    }
    if (!articles.includes(name)) return res.status(404).json({});
    res.json({ name, from: url.searchParams.get('from') });
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server.address().port;
}
