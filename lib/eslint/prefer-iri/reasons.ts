import type { Node } from '../source/tree.js';

/** Why a `URL` is left. Each ends the sentence "This URL is left as it is: …". */
export const REASONS = {
  passed: 'it is passed to other code',
  returned: 'it is returned',
  stored: 'it is stored in an object or a list',
  exported: 'it is exported',
  mixed: 'it shares a variable, an expression or a type with other values',
  inspected: 'its class or its keys are looked at',
  member: 'it is used through a member that may differ in an `IRI`',
  narrowed: 'TypeScript would keep its narrowing of a `uri…` getter after the component is set',
  check: 'it checks an address that may be parsed out of sight',
  guarded: 'it may go with a check or a parse that is left',
  uncalled: 'its method is passed on as a function, or tested for',
  asset: 'bundlers look for `new URL(…, import.meta.url)`',
  noArgument: 'it may get no argument, which `URL` refuses and `IRI` does not',
  patched: 'this file changes `URL`, or uses its prototype',
  script: 'the file may be a classic script. If it is a module, give it an import or an export',
  embedded: 'its script is part of another file, whose uses of it cannot be seen',
  serialized: 'its function may run elsewhere, out of reach of an import',
  dynamic: 'this file uses `eval` or `with`',
  expectsError: 'a `@ts-expect-error` may depend on it',
  disabled: 'a comment turns this rule off',
} as const;

export type Reason = keyof typeof REASONS;

export interface Obstacle {
  reason: Reason;
  node: Node;
}
