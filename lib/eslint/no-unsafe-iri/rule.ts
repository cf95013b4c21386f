// `iri/no-unsafe-iri`: reports the readable form of an IRI where the bytes matter.

import type { TSESLint } from '@typescript-eslint/utils';
import { isSerializer, TWINS } from '../members.js';
import { comesFrom, readsOf, variableOf } from '../source/bindings.js';
import {
  merge,
  renameMember,
  renameProperty,
  serializerToTwin,
  takeMember,
  type Edit,
} from '../source/edits.js';
import {
  callOf,
  isCall,
  isWritten,
  keyOf,
  memberOf,
  nodesOf,
  outermostOf,
  parentOf,
  targetOf,
  type Node,
  type Source,
  type TSESTree,
} from '../source/tree.js';
import { counterpartsOf, isASCIIPattern, isEscaped } from './comparisons.js';
import { flowOf, stringOf } from './flow.js';
import { Sinks } from './sinks.js';
import { IRI, Values } from './values.js';

const MESSAGES = {
  header: 'A header is sent as Latin-1, so the readable form is garbled or refused. Use {{twin}}.',
  redirect: 'A redirect writes a header, where the readable form is unsafe. Use {{twin}}.',
  digest: 'The readable form has another hash or signature than the URI. Use {{twin}}.',
  key: 'One address has more than one readable form, so it makes a poor key. Use {{twin}}.',
  encoded: 'Encoding the readable form does not give what encoding the URI gives. Use {{twin}}.',
  options: 'node:http sends its options as they are, so they must be ASCII. Use {{twin}}.',
  escaped: 'The readable form is compared with escaped text, which it may not match. Use {{twin}}.',
  asciiHost: 'A readable host is tested against a pattern for ASCII. Use {{twin}}.',
  misread: 'This function misreads an IRI, and does not say so. Use {{twin}}.',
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
    docs: { description: 'Report the readable form of an IRI where the bytes matter' },
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  create(context: Context): Record<string, () => void> {
    return { 'Program:exit': () => check(context) };
  },
};

function check(context: Context): void {
  const source = context.sourceCode;
  if (!source.text.includes('iri-url') && !source.parserServices?.program) return;
  const values = new Values(source);
  const sinks = new Sinks(source, values);

  function faultAt(node: Node, twin: string): MessageId | undefined {
    const others = counterpartsOf(source, node);
    if (others.some((other) => isEscaped(source, values, other))) return 'escaped';
    if (twin.startsWith('uriHost') && others.some((other) => isASCIIPattern(source, other)))
      return 'asciiHost';
    return sinks.at(node, false);
  }

  function faultOf({ strings, twin }: Reading): MessageId | undefined {
    return flowOf(source, strings)
      .map((node) => faultAt(node, twin))
      .find(Boolean);
  }

  function report({ node, twin, edits }: Reading, messageId: MessageId | undefined): void {
    if (!messageId) return;
    const data = { twin };
    const fix = (): Edit => merge(source, edits);
    context.report({ node, messageId, data, suggest: [{ messageId: 'useTwin', data, fix }] });
  }

  for (const node of nodesOf(source)) {
    if (node.type === 'ObjectPattern') {
      const owner = parentOf(node);
      const value =
        Reflect.get(owner, 'init') ?? Reflect.get(owner, 'right') ?? node.typeAnnotation;
      const readings = readingsByPattern(source, node);
      if (readings.length > 0 && value && values.is(IRI, value))
        for (const reading of readings) report(reading, faultOf(reading));
    } else if (isValue(node)) {
      const member = memberOf(node);
      const reading = member?.object === node ? readingByMember(source, member) : undefined;
      if (reading && values.is(IRI, node)) report(reading, faultOf(reading));
      if (!member && !targetOf(node) && values.is(IRI, node)) checkWhole(node);
    }
  }

  /** The IRI itself, which whatever it is given to may make into a string. */
  function checkWhole(node: Node): void {
    const outer = outermostOf(node);
    const string = stringOf(source, outer);
    const whole = (twin: string): Reading => ({
      node,
      twin,
      strings: string ? [string] : [],
      edits: takeMember(source, node, `.${twin}`),
    });
    const call = parentOf(outer);
    const isMisread =
      isCall(call) && comesFrom(source, call.callee, /^(http2:\.connect|url:\.format)$/);
    if (isMisread) report(whole('toURL()'), 'misread');
    else report(whole('uriHref'), sinks.at(outer, true) ?? faultOf(whole('uriHref')));
  }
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
  const name = keyOf(member) ?? '';
  const twin = TWINS.get(name);
  if (twin && !isWritten(member))
    return { node: member, twin, strings: [member], edits: [renameMember(source, member, twin)] };
  const call = callOf(member);
  if (!isSerializer(name) || !call || call.arguments.length > 0) return undefined;
  const edits = serializerToTwin(source, member, call);
  return { node: call, twin: 'uriHref', strings: [call], edits };
}

function readingsByPattern(source: Source, pattern: TSESTree.ObjectPattern): Reading[] {
  return pattern.properties.flatMap((node) => {
    const twin = TWINS.get(keyOf(node) ?? '');
    if (!twin || node.type !== 'Property') return [];
    const name = node.value.type === 'AssignmentPattern' ? node.value.left : node.value;
    const variable = variableOf(source, name);
    const edits = [renameProperty(source, node, twin)];
    return variable ? [{ node, twin, strings: readsOf(variable), edits }] : [];
  });
}
