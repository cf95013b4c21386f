/**
 * Removes dot segments from the path of a reference that is yet to be resolved. If it has no
 * root, it keeps the `..` that climb out of it, and stays a path to the same place.
 */
export declare function removeInnerDotSegments(path: string): string;
/** The path that goes up `climbs` directories, and then down the segments of `rest`. */
export declare function relativePath(climbs: number, rest: string): string;
