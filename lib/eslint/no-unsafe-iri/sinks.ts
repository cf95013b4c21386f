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
import { COLLECTION, DIGEST, HEADERS, PARAMS, type Values } from '../source/values.js';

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

export class Sinks {
  readonly #source: Source;
  readonly #values: Values;

  constructor(source: Source, values: Values) {
    this.#source = source;
    this.#values = values;
  }

  /** The sink that the node is given to. */
  at(node: Node): Sink | undefined {
    const parent = parentOf(node);
    const target = targetOf(node);
    let sink: Sink | undefined;
    if (isCall(parent) && parent.callee !== node) sink = this.#inCall(parent, node);
    else if (parent.type === 'Property' && parent.value === node) sink = this.#inProperty(parent);
    else if (parent.type === 'ArrayExpression') sink = this.#inArray(parent, node);
    else if (target?.type === 'MemberExpression')
      sink = this.#inField(target.object, keyOf(target));
    return sink && !isLogged(this.#source, node) ? sink : undefined;
  }

  #inCall(call: Call, argument: Node): Sink | undefined {
    const origin = fullNameOf(this.#source, call.callee) ?? '';
    const name = lastNameOf(call.callee) ?? '';
    const receiver = receiverOf(call);
    const isFirst = call.arguments[0] === argument;
    if (/^encodeURI(Component)?$/.test(origin)) return 'encoded';
    if (origin === 'Set') return 'key';
    if (/^(permanentR|temporaryR|sendR|r)edirect$/.test(name))
      return /(^|\.)Response\.redirect$/.test(origin) ? undefined : 'redirect';
    if (NODE_DIGEST.test(origin) || DIGEST_FUNCTION.test(name)) return 'digest';
    if (!isFirst && this.#setsHeaders(call)) return 'header';
    if (!receiver) return undefined;
    if (name === 'location' && NAMES_RESPONSE.test(lastNameOf(receiver) ?? '')) return 'header';
    if (/^(update|write|end)$/.test(name) && this.#values.is(DIGEST, receiver)) return 'digest';
    const isKey = isFirst && /^(get|set|has|add|delete)$/.test(name);
    return isKey && this.#isCollection(receiver) ? 'key' : undefined;
  }

  #isCollection(node: Node): boolean {
    return this.#values.is(COLLECTION, node) || NAMES_COLLECTION.test(lastNameOf(node) ?? '');
  }

  #isHeaders(node: Node): boolean {
    return NAMES_HEADERS.test(lastNameOf(node) ?? '') || this.#values.is(HEADERS, node);
  }

  #setsHeaders(call: Call): boolean {
    const name = lastNameOf(call.callee) ?? '';
    if (
      /^((set|append)\w*Headers?|headers?|writeHead|writeEarlyHints|addTrailers|respond)$/.test(
        name,
      )
    )
      return true;
    if (call.type === 'NewExpression') return this.#values.is(HEADERS, call);
    const receiver = receiverOf(call);
    if (!receiver || !/^(set|append)$/.test(name)) return false;
    const owner = lastNameOf(receiver) ?? '';
    if (this.#isHeaders(receiver) || NAMES_RESPONSE.test(owner)) return true;
    const isOther =
      /params$|^query$/i.test(owner) ||
      this.#values.is(PARAMS, receiver) ||
      this.#isCollection(receiver);
    const [first] = call.arguments;
    const header = first && literalTextOf(definitionOf(this.#source, first));
    return !isOther && ADDRESS_HEADER.test(header ?? '');
  }

  /** Whether an object or an array that is written out is a set of headers, or a part of one. */
  #isGivenAsHeaders(literal: Node): boolean {
    return aliasesOf(this.#source, literal).some((node) => {
      const parent = parentOf(node);
      const target = targetOf(node);
      if (target) return NAMES_HEADERS.test(lastNameOf(target) ?? '');
      if (isCall(parent)) return parent.callee !== node && this.#setsHeaders(parent);
      if (parent.type === 'Property') return NAMES_HEADERS.test(keyOf(parent) ?? '');
      return (
        parent.type === 'ArrayExpression' && node === literal && this.#isGivenAsHeaders(parent)
      );
    });
  }

  #isGivenTo(literal: Node, callees: RegExp): boolean {
    return aliasesOf(this.#source, literal)
      .map(parentOf)
      .some((call) => isCall(call) && comesFrom(this.#source, call.callee, callees));
  }

  #inProperty(property: TSESTree.Property): Sink | undefined {
    const name = keyOf(property) ?? '';
    if (/^(Location|:path|:authority)$/.test(name)) return 'header';
    if (this.#isGivenAsHeaders(property.parent)) return 'header';
    const isOption = REQUEST_OPTION.test(name) && this.#isGivenTo(property.parent, NODE_REQUEST);
    return isOption ? 'options' : undefined;
  }

  #inField(object: Node, name = ''): Sink | undefined {
    if (this.#isHeaders(object)) return 'header';
    const literal = definitionOf(this.#source, object);
    return REQUEST_OPTION.test(name) && this.#isGivenTo(literal, NODE_REQUEST)
      ? 'options'
      : undefined;
  }

  #inArray(array: TSESTree.ArrayExpression, element: Node): Sink | undefined {
    const isEntryKey = array.elements[0] === element && array.parent.type === 'ArrayExpression';
    if (this.#isGivenTo(array, /^Set$/) || (isEntryKey && this.#isGivenTo(array.parent, /^Map$/)))
      return 'key';
    const { parent } = array;
    const isHeader =
      this.#isGivenAsHeaders(array) ||
      (parent.type === 'Property' && this.#inProperty(parent) === 'header');
    return isHeader ? 'header' : undefined;
  }
}
