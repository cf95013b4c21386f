import { IRI } from '../../lib/index.js';

test.each([
  ['no zeros', '1:2:3:4:5:6:7:8', '1:2:3:4:5:6:7:8'],
  ['capitals and leading zeros', '00AB:0:0::FFFF', 'ab::ffff'],
  ['only zeros', '0:0:0:0:0:0:0:0', '::'],
  ['one zero', '1::3:4:5:6:7:8', '1:0:3:4:5:6:7:8'],
  ['two equal runs, compressed at the last', '1:0:0:4:5::8', '1::4:5:0:0:8'],
  ['equal runs at both ends', '0:0:3:4:5:6::', '::3:4:5:6:0:0'],
  ['a longer run after a shorter', '1::4:0:0:0:8', '1:0:0:4::8'],
  ['a run at the end', '1:2:0:0:0:0:0:0', '1:2::'],
  ['an IPv4 address', '::ffff:1.2.3.255', '::ffff:102:3ff'],
  ['an IPv4 address after six pieces', '1:2:3:4:5:6:0.7.0.8', '1:2:3:4:5:6:7:8'],
])('an address with %s', (_, address, expected) => {
  expect(new IRI(`http://[${address}]/`).hostname).toBe(`[${expected}]`);
  expect(new IRI(`a://[${address}]:1`).host).toBe(`[${expected}]:1`);
});

test.each([
  ['[::1', 'IPv6-unclosed'],
  ['[:1]', 'IPv6-invalid-compression'],
  ['[1:2:3:4:5:6:7:8:9]', 'IPv6-too-many-pieces'],
  ['[1::2:3:4:5:6:7:8]', 'IPv6-too-many-pieces'],
  ['[1::2::3]', 'IPv6-multiple-compression'],
  ['[12345::]', 'IPv6-invalid-code-point'],
  ['[::1:]', 'IPv6-invalid-code-point'],
  ['[::1%25eth0]', 'IPv6-invalid-code-point'],
  ['[1:2:3:4:5:6:7]', 'IPv6-too-few-pieces'],
  ['[]', 'IPv6-too-few-pieces'],
  ['[1:2:3:4:5:6:7:1.2.3.4]', 'IPv4-in-IPv6-too-many-pieces'],
  ['[::1.02.3.4]', 'IPv4-in-IPv6-invalid-code-point'],
  ['[::1.2.3.4.5]', 'IPv4-in-IPv6-invalid-code-point'],
  ['[::1.2.3.256]', 'IPv4-in-IPv6-out-of-range-part'],
  ['[::1.2.3]', 'IPv4-in-IPv6-too-few-parts'],
])('%s is refused as %s', (host, reason) => {
  expect(() => new IRI(`http://${host}/`)).toThrow(expect.objectContaining({ reason }));
});
