import { failed, invalidAddress, type Failure } from './failure.js';

/** The Standard's IPv6 parser and serializer, for a host that starts with `[`. */
export function parseIPv6(host: string): string | Failure {
  if (!host.endsWith(']')) return invalidAddress('IPv6-unclosed');
  const pieces: number[] = [];
  let compress = 0; // The number of pieces up to and including the first that `::` stands for.
  let rest = host.slice(1, -1);

  if (rest[0] === ':') {
    if (rest[1] !== ':') return invalidAddress('IPv6-invalid-compression');
    rest = rest.slice(1);
  }
  while (rest) {
    if (pieces.length === 8) return invalidAddress('IPv6-too-many-pieces');

    if (rest[0] === ':') {
      if (compress) return invalidAddress('IPv6-multiple-compression');
      compress = pieces.push(0);
      rest = rest.slice(1);
    } else if (/^[\da-f]{0,4}\./i.test(rest)) {
      if (pieces.length > 6 && rest[0] !== '.')
        return invalidAddress('IPv4-in-IPv6-too-many-pieces');
      const address = parseEmbeddedIPv4(rest);
      if (failed(address)) return address;
      pieces.push(address >>> 16, address & 0xffff);
      break;
    } else {
      const piece = /^[\da-f]{1,4}(?:$|:(?!$))/i.exec(rest)?.[0];
      if (!piece) return invalidAddress('IPv6-invalid-code-point');
      pieces.push(parseInt(piece, 16));
      rest = rest.slice(piece.length);
    }
  }

  while (pieces.length < 8) {
    if (!compress) return invalidAddress('IPv6-too-few-pieces');
    pieces.splice(compress, 0, 0);
  }
  return `[${serialize(pieces)}]`;
}

function parseEmbeddedIPv4(text: string): number | Failure {
  const parts = text.split('.', 5);
  let address = 0;
  for (const [index, part] of parts.entries()) {
    if (index < 4 && /^[1-9]/.test(part) && parseInt(part) > 255)
      return invalidAddress('IPv4-in-IPv6-out-of-range-part');
    if (index > 3 || !/^(?:0|[1-9]\d*)$/.test(part))
      return invalidAddress('IPv4-in-IPv6-invalid-code-point');
    address = address * 256 + +part;
  }
  return parts.length < 4 ? invalidAddress('IPv4-in-IPv6-too-few-parts') : address;
}

/** Writes the first of the longest runs of two or more zeros as `::`. */
function serialize(pieces: number[]): string {
  const text = pieces.map((piece) => piece.toString(16)).join(':');
  const [zeros] = text.match(/\b0(?::0)+/g)?.sort((a, b) => b.length - a.length) ?? [];
  return zeros ? text.replace(new RegExp(`(?:^|:)${zeros}:?`), '::') : text;
}
