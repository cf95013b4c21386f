import { NOT_TEXT, textOrUndefined } from '../base/arguments.js';
import { describeCharacter } from '../base/characters.js';
import { TOO_LONG } from '../base/errors.js';
import { MAX_LENGTH } from '../base/limits.js';
import { codePointAt } from '../base/units.js';
import { escapeCodePoint } from '../percent/encode.js';
import {
  locate,
  split,
  startsOf,
  type ComponentName,
  type Components,
} from '../syntax/components.js';
import { startsWithScheme } from '../syntax/schemes.js';
import { rulesOf, type Grammar, type Rules, type TextPart } from './grammars.js';

export interface ValidateOptions {
  /** Default: `'rfc3987'`. */
  grammar?: Grammar | undefined;
  /** Whether a relative reference is refused. Default: false. */
  requireScheme?: boolean | undefined;
}

export type ValidationCode =
  | 'invalid-character'
  | 'invalid-escape'
  | 'invalid-ip-literal'
  | 'invalid-port'
  | 'colon-in-first-segment'
  | 'missing-scheme'
  | 'missing-path'
  | 'too-long'
  | 'not-text';

export interface ValidationProblem {
  code: ValidationCode;
  /** Where it starts in the text, in UTF-16 units. */
  index: number;
  /** Zero for something that is missing. */
  length: number;
  message: string;
}

type Problems = Generator<ValidationProblem, void>;

/** Megabytes of bad text would otherwise give gigabytes of messages. */
const MAX_PROBLEMS = 1000;

// The one-pass pattern takes stack for each escape.
const MAX_ORDINARY_LENGTH = 0x10000;

/**
 * Says what keeps a text from being a valid reference, in order of position. Valid text gives
 * an empty list.
 *
 * @example
 * validate('/a b')[0].message; // 'U+0020 is not allowed in the path: write it as %20'
 */
export function validate(text: unknown, options?: ValidateOptions): ValidationProblem[] {
  const problems = [];
  for (const problem of problemsOf(text, options)) {
    if (problems.push(problem) === MAX_PROBLEMS) break;
  }
  return problems;
}

/**
 * Whether `validate` would find nothing.
 *
 * @example
 * isValid('img/é.png'); // true
 * isValid('img/é.png', { grammar: 'rfc3986' }); // false
 */
export function isValid(text: unknown, options?: ValidateOptions): boolean {
  const isOrdinary =
    typeof text === 'string' &&
    text.length <= MAX_ORDINARY_LENGTH &&
    rulesOf(options?.grammar ?? 'rfc3987').ordinary.test(text);
  if (isOrdinary) return !options?.requireScheme || startsWithScheme(text);
  return problemsOf(text, options).next().done === true;
}

function problem(
  code: ValidationCode,
  index: number,
  length: number,
  message: string,
): ValidationProblem {
  return { code, index, length, message };
}

function* problemsOf(reference: unknown, options?: ValidateOptions): Problems {
  const grammar = options?.grammar ?? 'rfc3987';
  const rules = rulesOf(grammar);
  const text = textOrUndefined(reference);
  if (text === undefined) return yield problem('not-text', 0, 0, NOT_TEXT);
  if (text.length > MAX_LENGTH) {
    return yield problem(
      'too-long',
      MAX_LENGTH,
      text.length - MAX_LENGTH,
      `Not checked: ${TOO_LONG}`,
    );
  }

  const offsets = locate(text);
  const parts = split(text, offsets);
  const at = startsOf(offsets);
  const isDraft = grammar === 'draft-08';
  if (options?.requireScheme && parts.scheme === undefined) {
    yield problem(
      'missing-scheme',
      0,
      0,
      'There is no scheme, such as "https:", and one is required',
    );
  }
  if (isDraft && parts.host !== undefined && !parts.host.startsWith('[')) {
    // In RFC 2396 any such authority is a `reg_name`, in which `:` and `@` are as in a path.
    yield* faultsIn(text.slice(at.userinfo, at.path), at.userinfo, rules.faults.path, 'authority');
  } else {
    yield* authorityProblems(parts, at, rules);
  }
  yield* isDraft ? draftPathProblems(parts, at.path, rules) : pathProblems(parts, at.path, rules);
  yield* faultsIn(parts.query, at.query, rules.faults.query, 'query');
  yield* faultsIn(parts.fragment, at.fragment, rules.faults.fragment, 'fragment');
}

function* authorityProblems(
  parts: Components,
  at: Record<ComponentName, number>,
  rules: Rules,
): Problems {
  const { userinfo, host, port } = parts;
  yield* faultsIn(userinfo, at.userinfo, rules.faults.userinfo, 'userinfo');
  if (!host?.startsWith('[')) {
    yield* faultsIn(host, at.host, rules.faults.host, 'host');
  } else if (!host.endsWith(']') || !rules.isIPLiteral(host.slice(1, -1))) {
    yield problem(
      'invalid-ip-literal',
      at.host,
      host.length,
      'A host that starts with "[" must be an IPv6 address and a "]"',
    );
  }
  if (port !== undefined && /\D/.test(port)) {
    yield problem('invalid-port', at.port, port.length, 'The port must be digits');
  }
}

function* pathProblems({ scheme, path }: Components, start: number, rules: Rules): Problems {
  const colon = scheme === undefined ? (/^[^/:]*:/.exec(path)?.[0].length ?? 0) - 1 : -1;
  yield* faultsIn(path.slice(0, colon + 1), start, rules.faults.path, 'path');
  if (colon >= 0) {
    const message = 'What stands before this ":" is no scheme: if it is a path, put "./" before it';
    yield problem('colon-in-first-segment', start + colon, 1, message);
  }
  yield* faultsIn(path.slice(colon + 1), start + colon + 1, rules.faults.path, 'path');
}

/** RFC 2396 has no empty path in `a:` or `?q`, and an opaque part, as in `a:b[c]`, is like a query. */
function* draftPathProblems(parts: Components, start: number, rules: Rules): Problems {
  const { scheme, host, path, query } = parts;
  const isMissing =
    path === '' && host === undefined && (scheme === undefined) !== (query === undefined);
  if (isMissing) {
    yield problem('missing-path', start, 0, 'This grammar needs a path here');
  } else if (scheme !== undefined && /^[^/[\]]/.test(path)) {
    yield* faultsIn(path, start, rules.faults.query, 'path');
  } else {
    yield* pathProblems(parts, start, rules);
  }
}

function* faultsIn(
  text: string | undefined,
  start: number,
  faults: RegExp,
  part: TextPart | 'authority',
): Problems {
  // `search` spares clean text the copy of the pattern that `matchAll` makes.
  if (!text || text.search(faults) < 0) return;
  for (const { 0: character, index } of text.matchAll(faults)) {
    if (character === '%') {
      yield problem(
        'invalid-escape',
        start + index,
        1,
        'A "%" must have two hex digits after it: write a percent sign as %25',
      );
    } else {
      const message = `${describeCharacter(character)} is not allowed in the ${part}: write it as ${escapeCodePoint(codePointAt(character, 0))}`;
      yield problem('invalid-character', start + index, character.length, message);
    }
  }
}
