// The edits that make each use of an `IRI` give what it gave for a `URL`.

import { isComponent, isSerializer, TWINS } from '../members.js';
import { originOf } from '../source/bindings.js';
import {
  append,
  isPrimary,
  parenthesize,
  prepend,
  renameMember,
  renameProperty,
  replace,
  serializerToTwin,
  spellOut,
  takeMember,
  type Edit,
} from '../source/edits.js';
import {
  callOf,
  isCall,
  isCast,
  isDiscarded,
  isWritten,
  keyOf,
  parentOf,
  pathOf,
  unwrapped,
  wrapped,
  type Node,
  type Source,
  type TSESTree,
} from '../source/tree.js';
import { mentionsOn, type Mention } from './annotations.js';
import { obstacleToEscape, obstacleToReading, obstacleToReparsing } from './copies.js';
import type { Group } from './group.js';
import { isPresent, mayBePrimitive } from './presence.js';
import type { Obstacle } from './reasons.js';
import type { Use } from './uses.js';

export interface File {
  source: Source;
  isTypeScript: boolean;
  /** What the class is called in this file. */
  className: string;
}

export class Rewrite {
  readonly edits: Edit[] = [];
  /** The text that is to name `IRI` in place of `URL`. */
  readonly mentions: Mention[] = [];
  readonly obstacle: Obstacle | undefined;
  readonly #file: File;
  readonly #source: Source;
  readonly #group: Group;

  constructor(file: File, group: Group) {
    this.#file = file;
    this.#source = file.source;
    this.#group = group;
    this.mentions.push(...group.sites.map((site) => site.name));
    for (const { identifiers } of group.variables) this.#retype(identifiers);
    for (const [value, use] of group.uses) this.obstacle ??= this.#rewrite(value, use);
  }

  #retype(nodes: Node[]): void {
    this.mentions.push(...nodes.flatMap((node) => mentionsOn(this.#source, node) ?? []));
  }

  #rewrite(value: Node, use: Use): Obstacle | undefined {
    switch (use.kind) {
      case 'indifferent':
      case 'identity':
      case 'assigned':
      case 'params':
        return undefined;
      case 'looseEquality':
        return { reason: 'looseEquality', node: value };
      case 'variable':
        this.#retype(pathOf(value));
        return undefined;
      case 'member':
        this.#retype(pathOf(value));
        return this.#member(use.member, use.name);
      case 'pattern':
        this.#retype(pathOf(value));
        return this.#pattern(value, use.pattern);
      case 'string':
        return (
          obstacleToReading(this.#source, this.#group, value, use.reader) ??
          this.#string(value, use.reader)
        );
      case 'lent':
        return obstacleToReading(this.#source, this.#group, value, use.reader) ?? this.#copy(value);
      case 'escape':
        return obstacleToEscape(this.#source, this.#group, value) ?? this.#copy(value);
    }
  }

  /** An empty string has a `search` and a `toString` of its own, and none of the twins. */
  #obstacleToRenaming(object: Node, name: string): Obstacle | undefined {
    const isShared = name === 'search' || isSerializer(name);
    return isShared && mayBePrimitive(this.#source, object) && !isPresent(this.#source, object)
      ? { reason: 'falsy', node: object }
      : undefined;
  }

  #member(member: TSESTree.MemberExpression, name: string): Obstacle | undefined {
    const call = callOf(member);
    const twin = TWINS.get(name);
    if (isSerializer(name) && call?.callee === member && call.arguments.length === 0) {
      this.edits.push(...serializerToTwin(this.#source, member, call));
    } else if (!isComponent(name) && name !== 'searchParams') {
      return { reason: 'unknownMember', node: member };
    } else if (twin && isWritten(member)) {
      return this.#write(member, twin);
    } else if (twin) {
      this.edits.push(renameMember(this.#source, member, twin));
      if (this.#wouldStayNarrowed(member))
        this.edits.push(...parenthesize(this.#source, member, ' as string'));
    }
    return this.#obstacleToRenaming(member.object, name);
  }

  /** TypeScript forgets what it knew of `hash` when that is set, but not what it knew of `uriHash`. */
  #wouldStayNarrowed(read: TSESTree.MemberExpression): boolean {
    const isCompared = (member: Node): boolean => {
      const parent = parentOf(member);
      if (parent.type === 'BinaryExpression') return /^[!=]==?$/.test(parent.operator);
      return parent.type === 'SwitchStatement';
    };
    if (!this.#file.isTypeScript || !isCompared(read)) return false;
    const earlier = [...this.#group.uses.values()]
      .flatMap((use) => (use.kind === 'member' && use.name === keyOf(read) ? [use.member] : []))
      .filter((member) => member.range[0] < read.range[0]);
    return earlier.some(isCompared) && earlier.some(isWritten);
  }

  /** A plain setter stays. One that reads first, such as `+=`, must read the twin. */
  #write(member: TSESTree.MemberExpression, twin: string): Obstacle | undefined {
    const source = this.#source;
    const assignment = parentOf(wrapped(member));
    if (assignment.type === 'UpdateExpression') return { reason: 'unknownMember', node: member };
    if (assignment.type !== 'AssignmentExpression') return undefined;
    const { operator, left, right } = assignment;
    const isLogical = operator === '||=' || operator === '??=';
    // A member is empty exactly where its twin is.
    if (operator === '=' || operator === '&&=' || (isLogical && isDiscarded(assignment)))
      return undefined;
    const object = unwrapped(member.object);
    const token = source.getTokenAfter(left, ({ value }) => value === operator);
    if (object.type !== 'Identifier' || !token) return { reason: 'unknownMember', node: member };

    const read = `${object.name}${object === member.object ? '' : '!'}.${twin}`;
    if (isLogical) {
      const test = `${read} ${operator.slice(0, -1)} (`;
      this.edits.push(prepend(assignment, test), replace(token, '='));
      this.edits.push(append(assignment, ')'));
    } else {
      this.edits.push(replace(token, `= ${read} ${operator.slice(0, -1)}`));
      if (!isPrimary(right)) this.edits.push(...parenthesize(source, right));
    }
    return undefined;
  }

  #pattern(value: Node, pattern: TSESTree.ObjectPattern): Obstacle | undefined {
    let obstacle;
    for (const property of pattern.properties) {
      const name = keyOf(property);
      const twin = name && TWINS.get(name);
      if (!twin || property.type !== 'Property') continue;
      this.edits.push(renameProperty(this.#source, property, twin));
      obstacle ??= this.#obstacleToRenaming(value, name);
    }
    return obstacle;
  }

  #string(value: Node, reader: Node): Obstacle | undefined {
    const source = this.#source;
    // A string cannot be cast to `URL`.
    if (pathOf(value).some(isCast)) return this.#copy(value);
    const isRedundant =
      reader.type === 'CallExpression' &&
      reader.arguments.length === 1 &&
      reader.arguments[0] === value &&
      originOf(source, reader.callee) === 'String' &&
      source.getCommentsInside(reader).length === 0 &&
      isPrimary(value) &&
      isPresent(source, value);
    if (isRedundant) {
      this.edits.push({ range: [reader.range[0], value.range[0]], text: '' });
      this.edits.push({ range: [value.range[1], reader.range[1]], text: '.uriHref' });
      return undefined;
    }
    return this.#take(value, 'uriHref');
  }

  #copy(value: Node): Obstacle | undefined {
    return obstacleToReparsing(this.#group) ?? this.#take(value, 'toURL()');
  }

  /** Takes a member of the object, and lets null and the like through as they are. */
  #take(value: Node, member: string): undefined {
    const { source, isTypeScript, className } = this.#file;
    if (isPresent(source, value)) {
      this.edits.push(...takeMember(source, value, `.${member}`));
      return;
    }
    const parent = parentOf(value);
    // Here undefined does for null, and TypeScript narrows through `?.` as it did before.
    const isTested =
      (parent.type === 'LogicalExpression' && parent.left === value && isCall(value)) ||
      (parent.type === 'BinaryExpression' && parent.operator === 'instanceof');
    if (isTested && !mayBePrimitive(source, value)) {
      this.edits.push(...takeMember(source, value, `?.${member}`));
      return;
    }
    const variable = value.type === 'AssignmentExpression' ? value.left : value;
    if (variable.type === 'Identifier') {
      // TypeScript may have narrowed the variable to null, which has no members.
      const object = isTypeScript ? `(${variable.name} as ${className})` : variable.name;
      if (variable !== value) this.edits.push(...parenthesize(source, value));
      this.edits.push(...spellOut(value), ...this.#extend(value, ` && ${object}.${member}`));
      return;
    }
    this.edits.push(...this.#extend(value, `?.${member} ?? null`));
  }

  /** Adds an operator and its operand, in parentheses unless the value stands alone. */
  #extend(value: Node, rest: string): Edit[] {
    const parent = parentOf(value);
    const standsAlone =
      /^(TemplateLiteral|Property|ArrayExpression|ReturnStatement|VariableDeclarator)$/.test(
        parent.type,
      ) ||
      (isCall(parent) && parent.callee !== value);
    return standsAlone ? [append(value, rest)] : parenthesize(this.#source, value, rest);
  }
}
