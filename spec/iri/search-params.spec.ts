import fc from 'fast-check';
import { inspect } from 'node:util';
import { IRI } from '../../lib/index.js';
import { scenario } from '../laws/generators.js';
import { runsOf } from '../support/property.js';
import { checkLaws } from '../laws/laws.js';

test.each([
  ['a short query', 'a=1'],
  ['a query of many pairs', 'a=1&'.repeat(5000)],
])('searchParams of %s is one real, live URLSearchParams', (_, query) => {
  const iri = new IRI(`https://a.example/?${query}#f`);
  const params = iri.searchParams;
  expect(params).toBeInstanceOf(URLSearchParams);
  params.set('a', 'é');
  expect(iri.href).toBe('https://a.example/?a=é#f');
  iri.search = '??b=ü%';
  expect(URLSearchParams.prototype.get.call(params, '?b')).toBe('ü%');
  iri.href = 'https://b.example/?c=1';
  expect([...params]).toEqual([['c', '1']]);
  params.delete('c');
  expect(iri.href).toBe('https://b.example/');
  expect(iri.searchParams).toBe(params);
});

test.each([
  ['raw text stays raw', '?é=東 京', '?é=東+京&x=1'],
  ['escaped text stays escaped', '?q=%c3%a9', '?q=%C3%A9&x=1'],
  ['each stays as it came within one value', '?q=é%C3%BC/', '?q=é%C3%BC%2F&x=1'],
  ['raw text beside a "%" is read rightly', '?q=%é%FF', '?q=%25é%EF%BF%BD&x=1'],
  ['a name with no value', '?é', '?é=&x=1'],
])('after a change, %s', (_, search, expected) => {
  const iri = new IRI(`https://a.example/${search}`);
  iri.searchParams.append('x', '1');
  expect(iri.search).toBe(expected);
});

test('what is added is raw but for the escaped set, and toString stays escaped', () => {
  const iri = new IRI('https://a.example/');
  iri.searchParams.append('é', 'ü\u202E\uD800&');
  expect(iri.search).toBe('?é=ü%E2%80%AE%EF%BF%BD%26');
  expect(`${iri.searchParams}`).toBe('%C3%A9=%C3%BC%E2%80%AE%EF%BF%BD%26');
});

test('a new query forgets how the old one was spelled', () => {
  const iri = new IRI('https://a.example/?q=é');
  iri.searchParams.sort();
  iri.search = 'q=%C3%A9';
  iri.searchParams.sort();
  expect(iri.search).toBe('?q=%C3%A9');
});

test('a refused call leaves the query as it was written', () => {
  const iri = new IRI('https://a.example/?a=%20');
  expect(() => iri.searchParams.append('a')).toThrow();
  expect(() => iri.searchParams.set('a', Symbol())).toThrow();
  expect(iri.search).toBe('?a=%20');
});

test('a copy is not live', () => {
  const iri = new IRI('https://a.example/?a=1');
  new URLSearchParams(iri.searchParams).append('b', '2');
  expect(iri.search).toBe('?a=1');
});

test('a query of many pairs keeps the laws too', () => {
  const input = `https://a.example/?${'a=é&'.repeat(2001)}`;
  // `IRI_RUNS` would make this one take hours.
  for (const { steps } of fc.sample(scenario, { seed: 1, numRuns: Math.min(runsOf(25), 25) }))
    checkLaws(IRI, { input, steps });
});

test('text that has left the query is forgotten', () => {
  const iri = new IRI('https://a.example/?keep=é');
  for (const value of ['ü', 'ö']) iri.searchParams.set('q', value);
  iri.searchParams.delete('keep');
  iri.searchParams.delete('q');
  expect(iri).toStrictEqual(new IRI('https://a.example/'));
});

test('it is logged as a plain list is', () => {
  expect(inspect(new IRI('a:?b=é').searchParams)).toBe(inspect(new URLSearchParams('b=é')));
});
