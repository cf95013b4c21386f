// `iri/no-unsafe-iri`: reports the readable form where the bytes matter, and an IRI where only a
// `URL` will do.

import type { TSESLint } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { TWINS } from '../members.js';
import { readsOfName } from '../source/bindings.js';
import {
  mergeEdits,
  renameMember,
  renameProperty,
  takeMember,
  type Edit,
} from '../source/edits.js';
import { flowOf } from '../source/flow.js';
import {
  allNodes,
  isWritten,
  keyOf,
  memberOf,
  outermostOf,
  parentOf,
  type Node,
  type Source,
  type TSESTree,
} from '../source/tree.js';
import { typesOf } from '../source/types.js';
import { IRI, isInstance, isTypeOf } from '../source/values.js';
import { counterpartsOf, isASCIIPattern, isEscaped, measuresOf } from './comparisons.js';
import { handOverAt, isTakenAsURL } from './hand-overs.js';
import { sinkAt } from './sinks.js';

const MESSAGES = {
  header: 'A header is sent as Latin-1, so the readable form is garbled or refused. Use {{twin}}.',
  redirect: 'A redirect writes a header, where the readable form is unsafe. Use {{twin}}.',
  digest: 'The readable form has another hash or signature than the URI. Use {{twin}}.',
  key: 'One address has more than one readable form, so it makes a poor key. Use {{twin}}.',
  encoded: 'Encoding the readable form does not give what encoding the URI gives. Use {{twin}}.',
  options: 'node:http sends its options as they are, so they must be ASCII. Use {{twin}}.',
  escaped: 'The readable form is compared with escaped text, which it may not match. Use {{twin}}.',
  asciiHost: 'A readable host is tested against a pattern for ASCII. Use {{twin}}.',
  offset: 'The readable form is cut at the length of escaped text, such as `origin`. Use {{twin}}.',
  misread: 'This function takes an IRI for an object of another kind. Use {{twin}}.',
  refused: 'This client throws for an IRI. Use {{twin}}.',
  cloned: 'An IRI cannot be cloned, so this throws. Use {{twin}}.',
  asURL: 'Code that is written for a URL expects ASCII in `hostname` and the rest. Use {{twin}}.',
  useTwin: 'Use {{twin}}.',
};

type MessageId = keyof typeof MESSAGES;
type Context = TSESLint.RuleContext<MessageId, []>;

/** A place where the readable text of an IRI is taken. */
interface Reading {
  node: Node;
  twin: string;
  /** The expressions that have the text to begin with. */
  strings: Node[];
  edits: Edit[];
}

export const noUnsafeIRI = {
  meta: {
    type: 'problem',
    docs: { description: 'Report an IRI, or its readable form, where the bytes matter' },
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  create(context: Context): Record<string, () => void> {
    return { 'Program:exit': () => reportUnsafe(context) };
  },
};

function reportUnsafe(context: Context): void {
  const source = context.sourceCode;
  if (!source.text.includes('iri-url') && !source.parserServices?.program) return;

  function faultAt(node: Node, twin: string): MessageId | undefined {
    const others = counterpartsOf(source, node);
    if (others.some((other) => isEscaped(source, other))) return 'escaped';
    if (twin.startsWith('uriHost') && others.some((other) => isASCIIPattern(source, other)))
      return 'asciiHost';
    if (measuresOf(source, node).some((text) => isEscaped(source, text))) return 'offset';
    return sinkAt(source, node);
  }

  function faultOf({ strings, twin }: Reading): MessageId | undefined {
    return flowOf(source, strings)
      .map((node) => faultAt(node, twin))
      .find(Boolean);
  }

  function report(
    { node, twin, edits }: Omit<Reading, 'strings'>,
    messageId: MessageId | undefined,
  ): void {
    if (!messageId) return;
    const data = { twin };
    const fix = (): Edit => mergeEdits(source, edits);
    const suggest = edits.length > 0 ? [{ messageId: 'useTwin' as const, data, fix }] : [];
    context.report({ node, messageId, data, suggest });
  }

  for (const node of allNodes(source)) {
    if (node.type === 'ObjectPattern') {
      const owner = parentOf(node);
      const values = [node, Reflect.get(owner, 'init') ?? Reflect.get(owner, 'right') ?? node];
      const readings = readingsByPattern(source, node);
      if (readings.length > 0 && values.some((value) => isInstance(source, IRI, value)))
        for (const reading of readings) report(reading, faultOf(reading));
    } else if (isValue(node)) {
      const member = memberOf(node);
      const reading = member?.object === node ? readingByMember(source, member) : undefined;
      if (reading && isInstance(source, IRI, node)) report(reading, faultOf(reading));
      if (!member) checkWhole(node);
    }
  }

  function checkWhole(node: Node): void {
    const handOver = handOverAt(source, node);
    const isHandedOver = handOver && isInstance(source, IRI, node);
    if (!isHandedOver && !isTakenAsURL(source, node)) return;
    // A `URL` cannot be cloned either.
    const twin = handOver === 'cloned' ? 'href' : 'toURL()';
    report({ node, twin, edits: conversionOf(source, node, twin) }, handOver ?? 'asURL');
  }
}

/** Takes a member of the IRI. There is no such edit where the types allow another object. */
function conversionOf(source: Source, node: Node, member: string): Edit[] {
  const parent = parentOf(node);
  if (parent.type === 'TSNonNullExpression') return conversionOf(source, parent, member);
  const isNull = (type: Type): boolean => Reflect.get(type, 'intrinsicName') === 'null';
  const others = typesOf(source, node).filter((type) => !isTypeOf(IRI, type));
  if (others.length === 0) return takeMember(node, `.${member}`);
  if (others.some((type) => type.getNonNullableType() === type)) return [];
  const keepsNull = outermostOf(node) === node && others.some(isNull);
  return takeMember(node, `?.${member}${keepsNull ? ' ?? null' : ''}`);
}

/** Whether the node is an expression that is read, and that is not made of others to choose from. */
function isValue(node: Node): boolean {
  const parent = parentOf(node);
  if (parent.type === 'MemberExpression' && parent.object === node) return true;
  if (node.type !== 'Identifier')
    return /^(Member|Call|New|Await)Expression$/.test(node.type) && !isWritten(node);
  const isName =
    (parent.type === 'MemberExpression' && !parent.computed) ||
    (parent.type === 'Property' && parent.value !== node);
  return !isName && !isWritten(node);
}

function readingByMember(source: Source, member: TSESTree.MemberExpression): Reading | undefined {
  const twin = TWINS.get(keyOf(member) ?? '');
  if (!twin || isWritten(member)) return undefined;
  return { node: member, twin, strings: [member], edits: [renameMember(source, member, twin)] };
}

function readingsByPattern(source: Source, pattern: TSESTree.ObjectPattern): Reading[] {
  return pattern.properties.flatMap((node) => {
    const twin = TWINS.get(keyOf(node) ?? '');
    if (!twin || node.type !== 'Property') return [];
    const edits = [renameProperty(source, node, twin)];
    return { node, twin, strings: readsOfName(source, node.value), edits };
  });
}
