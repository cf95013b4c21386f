import { Failure } from '../base/errors.js';

const PIECE_COUNT = 8;

/** For a host that starts with `[`. https://url.spec.whatwg.org/#concept-ipv6-parser */
export function parseIPv6(host: string): string | Failure {
  if (!host.endsWith(']')) return new Failure('IPv6-unclosed');
  const pieces: number[] = [];
  /** Where the zeros that `::` stands for go. */
  let compress: number | undefined;
  let rest = host.slice(1, -1);

  if (rest[0] === ':') {
    if (rest[1] !== ':') return new Failure('IPv6-invalid-compression');
    rest = rest.slice(1);
  }
  while (rest !== '') {
    if (pieces.length === PIECE_COUNT) return new Failure('IPv6-too-many-pieces');
    if (rest[0] === ':') {
      if (compress !== undefined) return new Failure('IPv6-multiple-compression');
      // It stands for at least one.
      compress = pieces.push(0);
      rest = rest.slice(1);
      continue;
    }

    const digits = /^[\da-f]{0,4}/i.exec(rest)?.[0] ?? '';
    const after = rest.slice(digits.length);
    if (after[0] === '.') {
      if (digits !== '' && pieces.length > PIECE_COUNT - 2)
        return new Failure('IPv4-in-IPv6-too-many-pieces');
      const address = parseEmbeddedIPv4(rest);
      if (address instanceof Failure) return address;
      pieces.push(address >>> 16, address & 0xffff);
      break;
    }
    const endsWell = after === '' || (after[0] === ':' && after !== ':');
    if (!endsWell) return new Failure('IPv6-invalid-code-point');
    pieces.push(parseInt(digits, 16));
    rest = after.slice(1);
  }

  while (pieces.length < PIECE_COUNT) {
    if (compress === undefined) return new Failure('IPv6-too-few-pieces');
    pieces.splice(compress, 0, 0);
  }
  return `[${serialize(pieces)}]`;
}

function parseEmbeddedIPv4(text: string): number | Failure {
  const parts = text.split('.', 5);
  let address = 0;
  for (const [index, part] of parts.entries()) {
    if (index < 4 && /^[1-9]/.test(part) && parseInt(part) > 255) {
      return new Failure('IPv4-in-IPv6-out-of-range-part');
    }
    if (index === 4 || !/^(?:0|[1-9]\d*)$/.test(part)) {
      return new Failure('IPv4-in-IPv6-invalid-code-point');
    }
    address = address * 256 + parseInt(part);
  }
  return parts.length < 4 ? new Failure('IPv4-in-IPv6-too-few-parts') : address;
}

/**
 * Writes the first of the longest runs of two or more zeros as `::`.
 * https://url.spec.whatwg.org/#concept-ipv6-serializer
 */
function serialize(pieces: number[]): string {
  const write = (start: number, end?: number): string =>
    pieces
      .slice(start, end)
      .map((piece) => piece.toString(16))
      .join(':');
  let text = write(0);
  for (let end = 1, zeros = 0, longest = 1; end <= PIECE_COUNT; end++) {
    zeros = pieces[end - 1] === 0 ? zeros + 1 : 0;
    if (zeros <= longest) continue;
    longest = zeros;
    text = `${write(0, end - zeros)}::${write(end)}`;
  }
  return text;
}
