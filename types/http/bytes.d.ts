/** Bytes that are UTF-8 become text, and the others escapes. Escapes that came stay. */
export declare function textOfBytes(value: string): string;
