// Between bytes and escapes. A request and a name on the disk need not be UTF-8.

/** @param {string} byte One character of Latin-1. */
export function escapeByte(byte) {
  return `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`;
}

/** @param {string} latin1 Bytes, one to a character. */
export function escapeHighBytes(latin1) {
  return latin1.replace(/[\x80-\xFF]/g, escapeByte);
}

/** @param {string} segment In ASCII. */
export function bytesOf(segment) {
  const latin1 = segment.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return Buffer.from(latin1, 'latin1');
}
