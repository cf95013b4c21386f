// The places where the bytes of an address matter.

import { comesFrom, definitionOf, fullNameOf } from '../source/bindings.js';
import {
  isCall,
  keyOf,
  lastNameOf,
  lineageOf,
  literalTextOf,
  parentOf,
  receiverOf,
  targetOf,
  type Call,
  type Node,
  type Source,
  type TSESTree,
} from '../source/tree.js';
import { aliasesOf } from '../source/flow.js';
import { COLLECTION, DIGEST, HEADERS, isInstance, PARAMS } from '../source/values.js';

export type Sink = 'header' | 'redirect' | 'digest' | 'key' | 'encoded' | 'options';

const NAMES_HEADERS = /headers?$/i;
const NAMES_LOGGER = /^log(ger)?$/;
const NAMES_RESPONSE = /^(res|response|reply|ctx)$/;
const NAMES_COLLECTION = /^(seen|visited)|[cC]ache$|(Map|Set)$/;
const ADDRESS_HEADER = /^((content-)?location|link|referer|refresh|:path|:authority)$/i;
const DIGEST_FUNCTION = /^(md5|sha\d+|hmac|hash|sign(?!In|Out|Up))([A-Z]\w*)?$|^digest$/;
const NODE_DIGEST = /^crypto:\.(hash|sign|verify)$|subtle\.(digest|sign|verify)$/;
export const NODE_REQUEST = /^https?:\.(get|request|ClientRequest)$/;
const REQUEST_OPTION = /^(path|host|hostname|auth|servername)$/;

/** Whether the node is in an object or an array that is written out in a call of a logger. */
function isLogged(source: Source, node: Node): boolean {
  const [, ...above] = lineageOf(node);
  const call = above.find(({ type }) => !/^(Property|(Object|Array)Expression)$/.test(type));
  if (call?.type !== 'CallExpression') return false;
  const receiver = receiverOf(call);
  return (
    comesFrom(source, call.callee, /^console\./) ||
    (receiver !== undefined && NAMES_LOGGER.test(lastNameOf(receiver) ?? ''))
  );
}

/** The sink that the node is given to. */
export function sinkAt(source: Source, node: Node): Sink | undefined {
  const parent = parentOf(node);
  const target = targetOf(node);
  let sink: Sink | undefined;
  if (isCall(parent) && parent.callee !== node) sink = sinkInCall(source, parent, node);
  else if (parent.type === 'Property' && parent.value === node)
    sink = sinkInProperty(source, parent);
  else if (parent.type === 'ArrayExpression') sink = sinkInArray(source, parent, node);
  else if (target?.type === 'MemberExpression')
    sink = sinkInField(source, target.object, keyOf(target));
  return sink && !isLogged(source, node) ? sink : undefined;
}

function sinkInCall(source: Source, call: Call, argument: Node): Sink | undefined {
  const origin = fullNameOf(source, call.callee) ?? '';
  const name = lastNameOf(call.callee) ?? '';
  const receiver = receiverOf(call);
  const isFirst = call.arguments[0] === argument;
  if (/^encodeURI(Component)?$/.test(origin)) return 'encoded';
  if (origin === 'Set') return 'key';
  if (/^(permanentR|temporaryR|sendR|r)edirect$/.test(name))
    return /(^|\.)Response\.redirect$/.test(origin) ? undefined : 'redirect';
  if (NODE_DIGEST.test(origin) || DIGEST_FUNCTION.test(name)) return 'digest';
  if (!isFirst && setsHeaders(source, call)) return 'header';
  if (!receiver) return undefined;
  if (name === 'location' && NAMES_RESPONSE.test(lastNameOf(receiver) ?? '')) return 'header';
  if (/^(update|write|end)$/.test(name) && isInstance(source, DIGEST, receiver)) return 'digest';
  const isKey = isFirst && /^(get|set|has|add|delete)$/.test(name);
  return isKey && isCollection(source, receiver) ? 'key' : undefined;
}

function isCollection(source: Source, node: Node): boolean {
  return isInstance(source, COLLECTION, node) || NAMES_COLLECTION.test(lastNameOf(node) ?? '');
}

function isHeaders(source: Source, node: Node): boolean {
  return NAMES_HEADERS.test(lastNameOf(node) ?? '') || isInstance(source, HEADERS, node);
}

function setsHeaders(source: Source, call: Call): boolean {
  const name = lastNameOf(call.callee) ?? '';
  if (
    /^((set|append)\w*Headers?|headers?|writeHead|writeEarlyHints|addTrailers|respond)$/.test(name)
  )
    return true;
  if (call.type === 'NewExpression') return isInstance(source, HEADERS, call);
  const receiver = receiverOf(call);
  if (!receiver || !/^(set|append)$/.test(name)) return false;
  const owner = lastNameOf(receiver) ?? '';
  if (isHeaders(source, receiver) || NAMES_RESPONSE.test(owner)) return true;
  const isOther =
    /params$|^query$/i.test(owner) ||
    isInstance(source, PARAMS, receiver) ||
    isCollection(source, receiver);
  const [first] = call.arguments;
  const header = first && literalTextOf(definitionOf(source, first));
  return !isOther && ADDRESS_HEADER.test(header ?? '');
}

/** Whether an object or an array that is written out is a set of headers, or a part of one. */
function isGivenAsHeaders(source: Source, literal: Node): boolean {
  return aliasesOf(source, literal).some((node) => {
    const parent = parentOf(node);
    const target = targetOf(node);
    if (target) return NAMES_HEADERS.test(lastNameOf(target) ?? '');
    if (isCall(parent)) return parent.callee !== node && setsHeaders(source, parent);
    if (parent.type === 'Property') return NAMES_HEADERS.test(keyOf(parent) ?? '');
    return (
      parent.type === 'ArrayExpression' && node === literal && isGivenAsHeaders(source, parent)
    );
  });
}

function isGivenTo(source: Source, literal: Node, callees: RegExp): boolean {
  return aliasesOf(source, literal)
    .map(parentOf)
    .some((call) => isCall(call) && comesFrom(source, call.callee, callees));
}

function sinkInProperty(source: Source, property: TSESTree.Property): Sink | undefined {
  const name = keyOf(property) ?? '';
  if (/^(Location|:path|:authority)$/.test(name)) return 'header';
  if (isGivenAsHeaders(source, property.parent)) return 'header';
  const isOption = REQUEST_OPTION.test(name) && isGivenTo(source, property.parent, NODE_REQUEST);
  return isOption ? 'options' : undefined;
}

function sinkInField(source: Source, object: Node, name = ''): Sink | undefined {
  if (isHeaders(source, object)) return 'header';
  const literal = definitionOf(source, object);
  return REQUEST_OPTION.test(name) && isGivenTo(source, literal, NODE_REQUEST)
    ? 'options'
    : undefined;
}

function sinkInArray(
  source: Source,
  array: TSESTree.ArrayExpression,
  element: Node,
): Sink | undefined {
  const isEntryKey = array.elements[0] === element && array.parent.type === 'ArrayExpression';
  if (isGivenTo(source, array, /^Set$/) || (isEntryKey && isGivenTo(source, array.parent, /^Map$/)))
    return 'key';
  const { parent } = array;
  const isHeader =
    isGivenAsHeaders(source, array) ||
    (parent.type === 'Property' && sinkInProperty(source, parent) === 'header');
  return isHeader ? 'header' : undefined;
}
