// Matches parts that have no regular expression of their own, in time linear in the text.
//
// The parts become a graph in the shape of the Standard's regular expression, which is walked in
// the order in which an engine backtracks, and so gives the same groups. But a fork is never tried
// twice at one position: what follows it has failed already, and would fail again.

import { codePointAt, lengthOf, sliceOf, unitAt, unitsOf } from '../base/units.js';
import { foldInPlace } from './letter-case.js';
import { isBare, isOptional, isRepeated, type Part, type PartOptions } from './parts.js';

const enum Action {
  /** Takes `text`. */
  Text,
  /** Takes any character but `text`, which may be empty. */
  Character,
  /** Tries `next`, and if that fails, `otherwise`. It is the fork of that `number`. */
  Fork,
  /** Notes the position as the edge of that `number`. Group n has the edges 2n and 2n + 1. */
  Edge,
  End,
}

/** One class for all actions, so that the walk meets objects of one shape. */
class Step {
  readonly action: Action;
  readonly text: string;
  readonly number: number;
  next: Step;
  otherwise: Step = this;

  constructor(action: Action, next?: Step, text = '', number = 0) {
    this.action = action;
    this.next = next ?? this;
    this.text = text;
    this.number = number;
  }
}

export class LinearMatcher {
  readonly #options: PartOptions;
  readonly #groupCount: number;
  readonly #start: Step;
  #forkCount = 0;

  constructor(parts: Part[], options: PartOptions) {
    const groups = parts.filter((part) => part.type !== 'fixed-text');
    this.#options = options;
    this.#groupCount = groups.length;
    this.#start = parts.reduceRight(
      (next, part) =>
        part.type === 'fixed-text'
          ? this.#fixedText(part, next)
          : this.#group(part, groups.indexOf(part) + 1, next),
      new Step(Action.End),
    );
  }

  /** The whole text and then each group, as from a regular expression. */
  exec(text: string): (string | undefined)[] | null {
    const edges = walkSteps(this.#start, this.#forkCount, this.#fold(text));
    if (!edges) return null;
    const groups: (string | undefined)[] = [text];
    for (let group = 1; group <= this.#groupCount; group++) {
      const start = edges[2 * group];
      groups.push(start === undefined ? undefined : text.slice(start, edges[2 * group + 1]));
    }
    return groups;
  }

  #fold(text: string): string {
    return this.#options.ignoreCase ? foldInPlace(text) : text;
  }

  // Each of these is given the step that comes after it, and gives its own first step.

  #fixedText(part: Part, next: Step): Step {
    if (part.value === '') return next;
    const once = (after: Step): Step => this.#text(part.value, after);
    const first = isRepeated(part) ? this.#repeat(once, '', next) : once(next);
    return isOptional(part) ? this.#fork(first, next) : first;
  }

  #group(part: Part, group: number, next: Step): Step {
    const { prefix, suffix } = part;
    const isFull = part.type === 'full-wildcard';
    const once = (after: Step): Step => (isFull ? this.#anything(after) : this.#segment(after));
    const close = new Step(Action.Edge, this.#text(suffix, next), '', 2 * group + 1);
    const open = (first: Step): Step =>
      this.#text(prefix, new Step(Action.Edge, first, '', 2 * group));

    if (isFull && isBare(part)) {
      // An engine refuses a repeat that is empty: `(.*)?` is `(.+)?`, and `(?:.*)+` is `.*`.
      if (part.modifier !== '?') return open(once(close));
      return this.#fork(open(new Step(Action.Character, once(close))), next);
    }
    const first = isRepeated(part) ? this.#repeat(once, suffix + prefix, close) : once(close);
    if (isBare(part) && part.modifier === '*') return open(this.#fork(first, close));
    return isOptional(part) ? this.#fork(open(first), next) : open(first);
  }

  /** `once(?:separator once)*` */
  #repeat(once: (after: Step) => Step, separator: string, next: Step): Step {
    const again = this.#fork(next, next);
    const first = once(again);
    again.next = this.#text(separator, first);
    return first;
  }

  /** `.*` */
  #anything(next: Step): Step {
    const more = this.#fork(next, next);
    more.next = new Step(Action.Character, more);
    return more;
  }

  /** `[^/]+?` */
  #segment(next: Step): Step {
    const enough = this.#fork(next, next);
    enough.otherwise = new Step(Action.Character, enough, this.#options.delimiter);
    return enough.otherwise;
  }

  #text(text: string, next: Step): Step {
    return text === '' ? next : new Step(Action.Text, next, this.#fold(text));
  }

  #fork(next: Step, otherwise: Step): Step {
    const fork = new Step(Action.Fork, next, '', this.#forkCount++);
    fork.otherwise = otherwise;
    return fork;
  }
}

/** Gives the position of each edge on the first way that reaches the end. */
function walkSteps(start: Step, forkCount: number, text: string): (number | undefined)[] | null {
  const length = lengthOf(text);
  const wasTried = new Uint8Array(forkCount * (length + 1));
  // The forks and edges of the way so far, and where each was met.
  const trail: Step[] = [];
  const positions: number[] = [];

  for (let step = start, position = 0; step.action !== Action.End || position < length;) {
    let passes = false;
    if (step.action === Action.Text) {
      passes = hasTextAt(text, position, step.text);
      position += lengthOf(step.text);
    } else if (step.action === Action.Character) {
      passes = position < length && !(step.text !== '' && hasTextAt(text, position, step.text));
      if (passes) position += unitsOf(codePointAt(text, position));
    } else if (step.action !== Action.End) {
      const place = step.number * (length + 1) + position;
      passes = step.action === Action.Edge || wasTried[place] === 0;
      if (step.action === Action.Fork) wasTried[place] = 1;
      if (passes) {
        trail.push(step);
        positions.push(position);
      }
    }
    if (passes) {
      step = step.next;
      continue;
    }
    do {
      if (trail.length === 0) return null;
      step = trail.pop() as Step;
      position = positions.pop() as number;
    } while (step.action !== Action.Fork);
    step = step.otherwise;
  }

  const edges: (number | undefined)[] = [];
  trail.forEach((step, index) => {
    if (step.action === Action.Edge) edges[step.number] = positions[index];
  });
  return edges;
}

/** As `startsWith`, which takes many times as long over a long text. */
function hasTextAt(text: string, position: number, wanted: string): boolean {
  const end = position + lengthOf(wanted);
  if (end > lengthOf(text) || unitAt(text, position) !== unitAt(wanted, 0)) return false;
  return end === position + 1 || sliceOf(text, position, end) === wanted;
}
