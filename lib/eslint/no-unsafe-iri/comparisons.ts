// Tests whose outcome depends on whether text is escaped.

import { TWINS } from '../members.js';
import { comesFrom, definitionOf, nameTakenAs } from '../source/bindings.js';
import {
  callOf,
  isCall,
  keyOf,
  literalTextOf,
  memberOf,
  parentOf,
  receiverOf,
  type Node,
  type Source,
} from '../source/tree.js';
import { isInstance, URL } from '../source/values.js';

const SEARCHES =
  /^(includes|startsWith|endsWith|(lastI|i)ndexOf|localeCompare|match(All)?|search|replace(All)?|split|test|exec|has)$/;

const EQUALS = /^(Object\.is|assert(\/strict)?:\.(not)?(strict)?equal)$/i;

// An escape of ASCII, such as `%2F`, is the same in both forms.
const ESCAPED = /%[89a-f][\da-f]|^%$|xn--/i;
const MATCHES_ESCAPES = /%[[(\\.]/;
const ASCII_LETTERS = /a-z|\\w/i;
const ASCII_RANGE = /\[(?!\^)[^\]]*-(~|\\(x|u00)7[efEF])\]|(?<!\[\^)\\p\{ASCII\}/;
const BEYOND_ASCII = /\\p(?!\{ASCII\})|\\u(?!00[0-7])|\\x[89a-f]|[^\0-\x7F]/i;

/** What the node is compared with or searched for, and what is searched for the node. */
export function counterpartsOf(source: Source, node: Node): Node[] {
  const parent = parentOf(node);
  const member = memberOf(node);
  let others: (Node | null | undefined)[] = [];
  if (parent.type === 'BinaryExpression' && /^[!=]==?$/.test(parent.operator))
    others = [parent.left === node ? parent.right : parent.left];
  else if (parent.type === 'SwitchStatement') others = parent.cases.map((each) => each.test);
  else if (member && SEARCHES.test(keyOf(member) ?? '')) others = [callOf(member)?.arguments[0]];
  else if (isCall(parent) && comesFrom(source, parent.callee, EQUALS))
    others = parent.arguments.slice(0, 2).filter((each) => each !== node);
  else if (isCall(parent) && parent.arguments[0] === node)
    others = SEARCHES.test(keyOf(parent.callee) ?? '') ? [receiverOf(parent)] : [];
  return others.flatMap((other) => (other ? operandsOf(source, other) : []));
}

/** The strings at whose length the node is cut. */
export function measuresOf(source: Source, node: Node): Node[] {
  const member = memberOf(node);
  const call = member && /^(slice|substr(ing)?)$/.test(keyOf(member) ?? '') && callOf(member);
  return (call ? call.arguments : [])
    .flatMap((index) => operandsOf(source, index))
    .flatMap((part) =>
      part.type === 'MemberExpression' && keyOf(part) === 'length'
        ? operandsOf(source, part.object)
        : [],
    );
}

/** The pieces that a string or a list is written from. */
function operandsOf(source: Source, node: Node, seen = new Set<Node>()): Node[] {
  const value = definitionOf(source, node);
  if (seen.has(value)) return [];
  seen.add(value);
  let parts: (Node | null)[] = [];
  if (value.type === 'ArrayExpression') parts = value.elements;
  else if (value.type === 'TemplateLiteral') parts = [...value.quasis, ...value.expressions];
  else if (value.type === 'BinaryExpression') parts = [value.left, value.right];
  else if (isCall(value) && comesFrom(source, value.callee, /^Set$/)) parts = value.arguments;
  return [value, ...parts.flatMap((part) => (part ? operandsOf(source, part, seen) : []))];
}

function patternOf(source: Source, node: Node): string | undefined {
  if (node.type === 'Literal' && 'regex' in node) return node.regex.pattern;
  const [text] = isCall(node) && comesFrom(source, node.callee, /^RegExp$/) ? node.arguments : [];
  return text && literalTextOf(definitionOf(source, text));
}

export function isEscaped(source: Source, node: Node): boolean {
  const pattern = patternOf(source, node);
  if (pattern !== undefined) return ESCAPED.test(pattern) || MATCHES_ESCAPES.test(pattern);
  const text = node.type === 'TemplateElement' ? node.value.raw : literalTextOf(node);
  if (text !== undefined) return ESCAPED.test(text);
  if (isCall(node)) return comesFrom(source, node.callee, /^encodeURI(Component)?$/);

  const name = nameTakenAs(source, node) ?? '';
  if (name === 'origin' || [...TWINS.values()].includes(name)) return true;
  return (
    node.type === 'MemberExpression' && TWINS.has(name) && isInstance(source, URL, node.object)
  );
}

export function isASCIIPattern(source: Source, node: Node): boolean {
  const pattern = patternOf(source, node);
  if (pattern === undefined || BEYOND_ASCII.test(pattern)) return false;
  return ASCII_LETTERS.test(pattern) || ASCII_RANGE.test(pattern);
}
