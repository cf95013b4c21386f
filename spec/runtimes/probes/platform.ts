// Where an IRI, or its searchParams, meets the engine's own classes.

import { IRI, toIRI } from 'iri-url';
import { URLSearchParams as StandardParams } from 'whatwg-url';

/** Changes a query in every way, and gives what the IRI and the engine then make of it. */
async function changeQuery(padding) {
  const iri = new IRI(`https://a.example/?pad=${padding}&b=é&b=1`);
  const params = iri.searchParams;
  params.append('a', '東 京');
  params.delete('b', '1');
  params.sort();
  const changed = iri.search;
  iri.search = `z=ü&pad=${padding}`;
  params.set('y', '2');
  const request = new Request('http://127.0.0.1/', { method: 'POST', body: params });
  return {
    changed,
    replaced: iri.search,
    size: params.size,
    isNative: params instanceof URLSearchParams && params === iri.searchParams,
    copy: `${new URLSearchParams(params)}`,
    type: request.headers.get('content-type'),
    body: await request.text(),
  };
}

function errorNameOf(action) {
  try {
    action();
  } catch (error) {
    return error.name;
  }
}

export default async ({ paddings, queries }) => {
  const iri = new IRI('https://a.example/東京');
  return {
    location: Response.redirect(iri).headers.get('location'),
    requestURL: new Request(new IRI('https://例え.jp/é')).url,
    header: new Headers({ referer: iri }).get('referer'),
    clone: errorNameOf(() => structuredClone(iri)),
    readable: toIRI('https://xn--r8jz45g.jp/%C3%A9/e%CC%81'),
    latin1Header: new Headers({ link: new IRI('https://a.example/é').href }).get('link'),
    changes: await Promise.all(paddings.map(changeQuery)),
    misreadQueries: queries.filter(
      (query) =>
        JSON.stringify([...new IRI(`a:?${query}&`).searchParams]) !==
        JSON.stringify([...new StandardParams(query)]),
    ),
  };
};
