import { IRI } from '../../lib/index.js';

test.each([
  ['http://u:p@a:80/b?c#d', 'http://a'],
  ['https://例え.jp:8443/', 'https://xn--r8jz45g.jp:8443'],
  ['ws://[::1]:443/', 'ws://[::1]:443'],
  ['wss://a:443/', 'wss://a'],
  ['ftp://a:21/', 'ftp://a'],
  ['file://a/b', 'null'],
  ['postgres://a/', 'null'],
  ['data:https://a/', 'null'],
  ['blob:http://a:81/b', 'http://a:81'],
  ['blob:https://例え.jp/b', 'https://xn--r8jz45g.jp'],
  ['blob:ws://a/', 'null'],
  ['blob:wss://a/', 'null'],
  ['blob:ftp://a/', 'null'],
  ['blob:file:///a', 'null'],
  ['blob:blob:https://a/', 'null'],
  ['blob:a', 'null'],
])('the origin of %s is %s', (address, origin) => {
  expect(new IRI(address).origin).toBe(origin);
});
