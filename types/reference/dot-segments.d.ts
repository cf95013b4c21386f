/** `remove_dot_segments` of RFC 3986 §5.2.4. */
export declare function removeDotSegments(path: string): string;
