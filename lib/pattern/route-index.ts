// Narrows routes down to those that may match an address, by a tree of their fixed segments. It
// may give too many, but never too few.

import { unitAt } from '../base/units.js';
import type { CompiledComponent } from './component.js';
import type { ByComponent } from './components.js';
import { caselessKey } from './letter-case.js';
import { isOptional, isRepeated, type Part } from './parts.js';

// The outline of a pathname is its fixed text, with these for the rest. No parsed path holds them.
const WITHIN_SEGMENT = '?';
const ACROSS_SEGMENTS = '#';

/** Each optional part doubles the outlines. Past this many, it counts as any text. */
const MAX_OUTLINES = 16;

/** Its keys are the hostname, and then the segments of the path. */
class Branch {
  /** The routes that have no more segments. In `fromEnd`, those that fix no more. */
  readonly routes: number[] = [];
  fixed: Map<number, Branch> | undefined = undefined;
  any: Branch | undefined = undefined;
  /** The routes that go on with any number of segments, by their last ones, backwards. */
  fromEnd: Branch | undefined = undefined;

  /** The branch for a key, or with `undefined` for any key. It is made if it is missing. */
  grow(key: string | undefined): Branch {
    if (key === undefined) return (this.any ??= new Branch());
    this.fixed ??= new Map();
    const hash = hashBetween(key, 0, key.length);
    if (!this.fixed.has(hash)) this.fixed.set(hash, new Branch());
    return this.fixed.get(hash) as Branch;
  }

  /** The branch for the key that is this stretch of `text`. */
  follow(text: string, start: number, end: number): Branch | undefined {
    return this.fixed?.get(hashBetween(text, start, end));
  }
}

/** It saves making a string of each segment. Keys that collide only share a branch. */
function hashBetween(text: string, start: number, end: number): number {
  let hash = 0;
  for (let index = start; index < end; index++)
    hash = (Math.imul(hash, 31) + unitAt(text, index)) & 0x3fffffff;
  return hash;
}

export class RouteIndex {
  readonly #exact = new Branch();
  #caseless: Branch | undefined;

  add({ hostname, pathname }: ByComponent<CompiledComponent>, route: number): void {
    const { ignoreCase } = pathname.options;
    const root = ignoreCase ? (this.#caseless ??= new Branch()) : this.#exact;
    for (const outline of outlinesOf(pathname)) {
      const segments = (ignoreCase ? caselessKey(outline) : outline).split('/');
      let branch = growAlong(root.grow(hostname.onlyText), segments);
      if (outline.includes(ACROSS_SEGMENTS))
        branch = growAlong((branch.fromEnd ??= new Branch()), segments.reverse());
      branch.routes.push(route);
    }
  }

  /** In ascending order. */
  candidates(hostname: string, pathname: string): number[] {
    const found: number[] = [];
    collectUnderHost(this.#exact, hostname, pathname, found);
    if (this.#caseless) collectUnderHost(this.#caseless, hostname, caselessKey(pathname), found);
    return found.length > 1 ? found.sort((a, b) => a - b) : found;
  }
}

function outlinesOf({ parts, options }: CompiledComponent): Set<string> {
  let outlines = [''];
  for (const part of parts) {
    const present = outlineOfPart(part, options.delimiter === '/');
    let endings = [present];
    if (isOptional(part))
      endings = outlines.length < MAX_OUTLINES ? [present, ''] : [ACROSS_SEGMENTS];
    outlines = outlines.flatMap((outline) => endings.map((ending) => outline + ending));
  }
  return new Set(outlines);
}

function outlineOfPart(part: Part, hasSegments: boolean): string {
  if (part.type === 'fixed-text') return part.value + (isRepeated(part) ? ACROSS_SEGMENTS : '');
  const staysInSegment = hasSegments && part.type === 'segment-wildcard' && !isRepeated(part);
  return part.prefix + (staysInSegment ? WITHIN_SEGMENT : ACROSS_SEGMENTS) + part.suffix;
}

/** Goes as far as the first segment that may be many. */
function growAlong(branch: Branch, segments: string[]): Branch {
  for (const segment of segments) {
    if (segment.includes(ACROSS_SEGMENTS)) break;
    branch = branch.grow(segment.includes(WITHIN_SEGMENT) ? undefined : segment);
  }
  return branch;
}

function collectUnderHost(root: Branch, hostname: string, path: string, found: number[]): void {
  collectForwards(root.follow(hostname, 0, hostname.length), path, 0, found);
  collectForwards(root.any, path, 0, found);
}

/** `start` is that of a segment, or is past the end after the last one. */
function collectForwards(
  branch: Branch | undefined,
  path: string,
  start: number,
  found: number[],
): void {
  while (branch && start <= path.length) {
    if (branch.fromEnd) collectBackwards(branch.fromEnd, path, path.length, found);
    const slash = path.indexOf('/', start);
    const end = slash < 0 ? path.length : slash;
    if (branch.any) collectForwards(branch.any, path, end + 1, found);
    branch = branch.follow(path, start, end);
    start = end + 1;
  }
  if (branch) for (const route of branch.routes) found.push(route);
}

/** `end` is that of a segment. The first segment is never a key, as what is many comes before. */
function collectBackwards(
  branch: Branch | undefined,
  path: string,
  end: number,
  found: number[],
): void {
  while (branch) {
    for (const route of branch.routes) found.push(route);
    const slash = end > 0 ? path.lastIndexOf('/', end - 1) : -1;
    if (slash < 0) return;
    if (branch.any) collectBackwards(branch.any, path, slash, found);
    branch = branch.follow(path, slash + 1, end);
    end = slash;
  }
}
