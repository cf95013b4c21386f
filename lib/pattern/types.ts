import type { Reference } from '../base/arguments.js';

/** The components of a pattern or of an input, with a base for those that are left out. */
export interface IRIPatternInit {
  protocol?: string | undefined;
  username?: string | undefined;
  password?: string | undefined;
  hostname?: string | undefined;
  port?: string | undefined;
  pathname?: string | undefined;
  search?: string | undefined;
  hash?: string | undefined;
  baseURL?: Reference | undefined;
}

/** A string, a `URL`, an `IRI`, or components. */
export type IRIPatternInput = Reference | IRIPatternInit;

export interface IRIPatternOptions {
  /** Whether letter case is ignored in the pathname, the search and the hash. Default: false. */
  ignoreCase?: boolean | undefined;
}

export interface IRIPatternComponentResult {
  /** The component, in its readable spelling. */
  input: string;
  /** By name, or by number for those with none. An optional group that is absent is `undefined`. */
  groups: Record<string, string | undefined>;
}

export interface IRIPatternResult {
  /** The input and its base. A `URL` or an `IRI` is there as its `href`. */
  inputs: (string | (IRIPatternInit & { baseURL?: string }))[];
  protocol: IRIPatternComponentResult;
  username: IRIPatternComponentResult;
  password: IRIPatternComponentResult;
  hostname: IRIPatternComponentResult;
  port: IRIPatternComponentResult;
  pathname: IRIPatternComponentResult;
  search: IRIPatternComponentResult;
  hash: IRIPatternComponentResult;
}
