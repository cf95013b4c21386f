/**
 * The IRI reference that `bytes` spell in an encoding (draft §2.3, part I): in NFC, unless the
 * encoding is UTF-8 or UTF-16. Escapes are left alone. A byte order mark overrides the label,
 * and is dropped.
 *
 * @throws {TypeError} for malformed bytes.
 * @throws {RangeError} for an unknown label, or one of `replacement`.
 * @example
 * fromBytes(Uint8Array.of(0x2f, 0x93, 0xfa, 0x96, 0x7b), 'shift_jis'); // '/日本'
 */
export declare function fromBytes(bytes: Uint8Array | ArrayBuffer, encoding: string): string;
