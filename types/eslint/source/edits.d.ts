import { type Node, type Source, type TSESTree } from './tree.js';
export interface Edit {
    range: [number, number];
    text: string;
    /** Of the insertions at one place, the lowest goes first. */
    rank?: number;
}
type Located = Pick<Node, 'range'>;
export declare function replace({ range }: Located, text: string): Edit;
export declare function insertAt(index: number, text: string): Edit;
export declare function prepend({ range: [start, end] }: Located, text: string): Edit;
export declare function append({ range: [start, end] }: Located, text: string): Edit;
/** One edit that makes them all. */
export declare function merge(source: Source, edits: Edit[]): Edit;
/** Replaces the node, but for the comments in it, which go after the new text. */
export declare function replaceCode(source: Source, node: Node, text: string): Edit[];
/** Puts `(` before the node, and `rest` with `)` after it. */
export declare function parenthesize(source: Source, node: Node, rest?: string): Edit[];
/** Whether `.member` can follow the node as it stands. */
export declare function isPrimary(node: Node): boolean;
/** `{ a }` must become `{ a: a }` before its value can change. */
export declare function spellOut(node: Node): Edit[];
export declare function takeMember(source: Source, node: Node, member: string): Edit[];
export declare function renameMember(source: Source, member: TSESTree.MemberExpression, name: string): Edit;
export declare function renameProperty(source: Source, property: TSESTree.Property, name: string): Edit;
/** Turns `a.toString()` into `a.uriHref`. */
export declare function serializerToTwin(source: Source, member: TSESTree.MemberExpression, call: TSESTree.CallExpression): Edit[];
export {};
