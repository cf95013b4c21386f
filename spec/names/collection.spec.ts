import { legacyDecoder } from '../../lib/encodings/index.js';
import { NameIndex } from '../../lib/names/index.js';

/** Wraps all that is reached through it too, as Vue's `reactive` does. */
function deepProxy(object, proxies = new WeakMap()) {
  if (typeof object !== 'object' || object === null) return object;
  const get = (target, key, receiver) => {
    const isCollection = target instanceof Map || target instanceof Set;
    const value = Reflect.get(target, key, isCollection ? target : receiver);
    return isCollection && typeof value === 'function'
      ? value.bind(target)
      : deepProxy(value, proxies);
  };
  if (!proxies.has(object)) proxies.set(object, new Proxy(object, { get }));
  return proxies.get(object);
}

describe.each([
  ['an index', (index) => index],
  ['an index behind a Proxy', (index) => new Proxy(index, {})],
  ['an index behind a deep Proxy', deepProxy],
])('%s', (_, wrap) => {
  let index;
  beforeEach(() => {
    const encodings = [legacyDecoder('latin1')];
    index = wrap(new NameIndex({ encodings, ignoreCase: true, ignoreAccents: true }));
    index.add('café', 1);
    index.add('100%25', undefined);
  });

  test('has get and has, by exact name', () => {
    expect([index.get('café'), index.has('café'), index.has('100%25')]).toEqual([1, true, true]);
    for (const other of ['CAFÉ', 'cafe\u0301', 'caf%C3%A9', '100%', 1]) {
      expect([index.get(other), index.has(other)]).toEqual([undefined, false]);
    }
  });

  test('iterates as a Map does', () => {
    index.add('café', 2);
    const map = new Map().set('café', 2).set('100%25', undefined);
    expect([...index]).toEqual([...map]);
    for (const method of ['keys', 'values', 'entries']) {
      expect([...index[method]()]).toEqual([...map[method]()]);
    }
    const calls = [];
    index.forEach(function (value, name, owner) {
      this.push([name, value, owner === index]);
    }, calls);
    expect(calls).toEqual([...map].map((entry) => [...entry, true]));
  });

  test('looks up, adds and deletes', () => {
    expect(index.lookup('caf%E9')).toMatchObject({ name: 'café', via: 'encoding' });
    expect(index.add('Cafe', 3)).toEqual(['café']);
    expect([index.delete('café'), index.size]).toEqual([true, 2]);
    expect(index.lookup('caf%E9').name).toBe('Cafe');
  });
});

describe('codes that are read and never written', () => {
  test.each([
    ['big5', '%9D%EF', '嘅'],
    ['shift_jis', '%EE%E0', '髙'],
    ['shift_jis', '%EE%E0%FB%FC', '髙髙'],
    ['euc-jp', '%8F%AB%B1', 'é'],
    ['gbk', '%95%32%82%36', '𠀀'],
  ])('%s %s finds its name, and makes an alias either way round', (encoding, segment, name) => {
    const encodings = [encoding, 'windows-1251'].map(legacyDecoder);
    const other = encodings[1].decode(segment);
    for (const [first, second] of [
      [name, other],
      [other, name],
    ]) {
      const index = new NameIndex({ encodings });
      index.add(first, 1);
      expect(index.lookup(segment).name).toBe(first);
      expect(index.add(second, 2)).toEqual([first]);
    }
  });

  test('two names are aliases though neither encoder writes their bytes', () => {
    const encodings = ['shift_jis', 'big5'].map(legacyDecoder);
    const [japanese, chinese] = encodings.map(({ decode }) => decode('%EE%E0%9D%EF'));
    const index = new NameIndex({ encodings });
    index.add(japanese, 1);
    expect(index.add(chinese, 2)).toEqual([japanese]);
  });

  test('a decoder needs no spellings', () => {
    const { decode, encode } = legacyDecoder('latin1');
    const index = new NameIndex({ encodings: [{ decode, encode }] });
    index.add('é', 1);
    expect(index.add('Ã©', 2)).toEqual(['é']);
  });
});
