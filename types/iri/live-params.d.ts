/** What is told of each change before it is made, and may refuse it by throwing. */
export interface ParamsObserver {
    /** The text may be ill-formed: each list mends its own, and a second search would slow appends. */
    willAppend(name: string, value: string): void;
    willSet(name: string, value: string): void;
    willDelete(name: string, value: string | undefined): void;
    willSort(): void;
}
interface LiveParamsClass {
    new (search: string, observer: ParamsObserver, owner?: URL): URLSearchParams;
    /** Whether it extends the platform's list, and not our own. */
    readonly isNative: boolean;
    /** Whether the list keeps bytes that are not UTF-8, as workerd's does, for U+FFFD. */
    readonly keepsBytes: boolean;
    /** Replaces a list, and tells no observer. */
    reset(params: URLSearchParams, search: string): void;
}
/** The class of `searchParams`. It is made on first need, when any shim is in place. */
export declare function liveParamsClass(): LiveParamsClass;
export {};
