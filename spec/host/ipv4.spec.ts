import { IRI } from '../../lib/index.js';

test.each([
  ['1.2.3.4', '1.2.3.4'],
  ['1.2.3.4.', '1.2.3.4'],
  ['192.168.010.001', '192.168.8.1'],
  ['0x7F.0X1', '127.0.0.1'],
  ['0x.0x', '0.0.0.0'],
  ['1.2.65535', '1.2.255.255'],
  ['1.16777215', '1.255.255.255'],
  ['4294967295', '255.255.255.255'],
  ['0', '0.0.0.0'],
  ['%31.2.3.４', '1.2.3.4'],
  ['1.2.3.4a', '1.2.3.4a'],
  ['1.2.3.4..', '1.2.3.4..'],
  ['0xg', '0xg'],
])('the host %s is %s', (host, expected) => {
  expect(new IRI(`http://${host}/`).hostname).toBe(expected);
});

test.each([
  ['1.2.3.4.5', 'IPv4-too-many-parts'],
  ['a.1', 'IPv4-non-numeric-part'],
  ['a.0x', 'IPv4-non-numeric-part'],
  ['1..2', 'IPv4-non-numeric-part'],
  ['1.2.3.08', 'IPv4-non-numeric-part'],
  ['1.2.3.256', 'IPv4-out-of-range-part'],
  ['256.1', 'IPv4-out-of-range-part'],
  ['1.2.65536', 'IPv4-out-of-range-part'],
  ['4294967296', 'IPv4-out-of-range-part'],
])('the host %s is refused as %s', (host, reason) => {
  expect(() => new IRI(`http://${host}/`)).toThrow(expect.objectContaining({ reason }));
});

test('a scheme that is not special has no IPv4 address', () => {
  expect(new IRI('a://0x7F.1/').hostname).toBe('0x7F.1');
});
