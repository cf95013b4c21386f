/**
 * As `path.resolve`, but keeps a final separator. `resolve` itself is given only the root, as it
 * takes quadratic time over a long path with many `..` segments.
 */
export declare function absolutePath(path: string, windows: boolean): string;
