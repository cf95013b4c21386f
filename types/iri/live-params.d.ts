/** What is told of each change before it is made, and may refuse it by throwing. */
export interface ParamsObserver {
    willAdd(method: 'append' | 'set', name: string, value: string): void;
    willDelete(name: string, value: string | undefined): void;
    willSort(): void;
}
type LiveParamsClass = new (search: string, observer: ParamsObserver, owner?: URL) => URLSearchParams;
/** The class of `searchParams`. It is made on first need, when any shim is in place. */
export declare function liveParamsClass(): LiveParamsClass;
export {};
