import type { Components } from '../syntax/components.js';
/** Whether a browser finds in `base` the directories that the generic syntax finds. */
export declare function hasSameDirectories(base: string, parts: Components): boolean;
/** Against such a base, as `mailto:a`, a browser resolves nothing but a fragment. */
export declare function hasOpaquePath({ scheme, host, path }: Components): boolean;
/** Whether a browser could find a host in what the generic syntax takes for a path, as in `file:/\a`. */
export declare function hidesHost({ scheme, host, path }: Components): boolean;
/** Whether a browser could take the start of `path` for a Windows drive, against this base. */
export declare function startsWithDrive(path: string, { scheme }: Components): boolean;
/** Whether a browser follows `path` from `base` to the path `target`, as RFC 3986 does. */
export declare function isFollowedAlike(path: string, base: Components, target: string): boolean;
