/** Starts an app, and follows each link of its front page to the end. */
export default async function ({ app, site }) {
  const { listen } = await import(app);
  const origin = `http://127.0.0.1:${await listen(site)}`;
  const local = (address) => address.replace(origin, '');

  async function visit(link) {
    if (!link.startsWith(`${origin}/`)) throw new Error(`A link leaves the app: ${link}`);
    const response = await fetch(link, { redirect: 'manual' });
    const location = response.headers.get('location');
    if (location) return { location: local(location), next: await visit(location) };
    return response.ok ? response.json() : { status: response.status };
  }

  const { links } = await visit(`${origin}/`);
  const visits = [];
  for (const link of links) visits.push(await visit(link));
  return { links: links.map(local), visits };
}
