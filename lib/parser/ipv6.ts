import { fail, failed, type Failure, type Reason } from './failure.js';

function invalid(reason: Reason, problem: string): Failure {
  return fail(reason, `the IPv6 address ${problem}`);
}

/** The Standard's IPv6 parser and serializer, for a host that starts with `[`. */
export function parseIPv6(host: string): string | Failure {
  if (!host.endsWith(']')) return invalid('IPv6-unclosed', 'has no closing "]"');
  const pieces = parsePieces(host.slice(1, -1));
  return Array.isArray(pieces) ? `[${serialize(pieces)}]` : pieces;
}

function parsePieces(text: string): number[] | Failure {
  const pieces: number[] = [];
  let compress = -1;
  let rest = text;

  if (rest[0] === ':') {
    if (rest[1] !== ':') return invalid('IPv6-invalid-compression', 'starts with a single ":"');
    rest = rest.slice(1);
  }
  while (rest !== '') {
    if (pieces.length === 8) return invalid('IPv6-too-many-pieces', 'has more than eight pieces');

    if (rest[0] === ':') {
      if (compress >= 0) return invalid('IPv6-multiple-compression', 'has more than one "::"');
      compress = pieces.push(0);
      rest = rest.slice(1);
    } else if (/^[\da-f]{0,4}\./i.test(rest)) {
      if (pieces.length > 6 && rest[0] !== '.') {
        return invalid(
          'IPv4-in-IPv6-too-many-pieces',
          'has more than six pieces before its IPv4 part',
        );
      }
      const address = parseEmbeddedIPv4(rest);
      if (failed(address)) return address;
      pieces.push(address >>> 16, address & 0xffff);
      break;
    } else {
      const piece = /^[\da-f]{1,4}(?:$|:(?!$))/i.exec(rest)?.[0];
      if (!piece)
        return invalid('IPv6-invalid-code-point', 'has a piece that is not 1 to 4 hex digits');
      pieces.push(parseInt(piece, 16));
      rest = rest.slice(piece.length);
    }
  }

  while (pieces.length < 8) {
    if (compress < 0) return invalid('IPv6-too-few-pieces', 'has fewer than eight pieces');
    pieces.splice(compress, 0, 0);
  }
  return pieces;
}

function parseEmbeddedIPv4(text: string): number | Failure {
  const parts = text.split('.', 5);
  let address = 0;
  for (const [index, part] of parts.entries()) {
    if (index < 4 && Number(/^[1-9]\d*/.exec(part)?.[0]) > 255) {
      return invalid('IPv4-in-IPv6-out-of-range-part', 'has an IPv4 part above 255');
    }
    if (index === 4 || !/^(?:0|[1-9]\d*)$/.test(part)) {
      return invalid('IPv4-in-IPv6-invalid-code-point', 'has a malformed IPv4 part');
    }
    address = address * 256 + Number(part);
  }
  return parts.length < 4
    ? invalid('IPv4-in-IPv6-too-few-parts', 'has fewer than four IPv4 parts')
    : address;
}

/** Writes the first of the longest runs of two or more zeros as `::`. */
function serialize(pieces: number[]): string {
  const text = `:${pieces.map((piece) => piece.toString(16)).join(':')}:`;
  for (let length = 8; length > 1; length--) {
    const zeros = `${':0'.repeat(length)}:`;
    const start = text.indexOf(zeros);
    if (start >= 0) return `${text.slice(1, start || 1)}::${text.slice(start + zeros.length, -1)}`;
  }
  return text.slice(1, -1);
}
