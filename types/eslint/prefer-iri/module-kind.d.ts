import { type Node, type Source } from '../source/tree.js';
export type ModuleKind = 'import' | 'require' | 'importEquals' | 'script' | 'embedded';
export declare function isTypeScript(filename: string, nodes: Node[]): boolean;
export declare function moduleKindOf(source: Source, filename: string, nodes: Node[]): ModuleKind;
