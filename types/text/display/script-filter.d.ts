/** Escapes what the reader cannot type. */
export type ScriptFilter = (text: string) => string;
export declare function scriptFilter(scripts: readonly string[] | undefined): ScriptFilter;
