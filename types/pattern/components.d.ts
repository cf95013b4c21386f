export declare const COMPONENT_NAMES: readonly ["protocol", "username", "password", "hostname", "port", "pathname", "search", "hash"];
export type ComponentName = (typeof COMPONENT_NAMES)[number];
export type ByComponent<T> = Record<ComponentName, T>;
/** What the constructor of `IRIPattern` throws for a bad pattern. */
export interface InvalidPatternError extends TypeError {
    code: 'ERR_INVALID_PATTERN';
    component: ComponentName | 'baseURL';
    /** Where the fault starts in that component's pattern, in UTF-16 units. */
    index: number;
}
