/** Escapes what would keep a path, query and fragment from being found whole. */
export declare function escapeParts(parts: string): string;
