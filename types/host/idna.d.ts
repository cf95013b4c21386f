/** UTS #46's ToASCII, with the Standard's flags. Gives `undefined` on failure. */
export type ToASCII = (domain: string) => string | undefined;
/** The key on `globalThis` under which `iri-url/idna` leaves its `ToASCII` for all bundles. */
export declare const IDNA_KEY: unique symbol;
/** A shim maps nothing, or only letter case, and refuses nothing. */
export declare function hasSoundURL(): boolean;
/** @throws where there is no IDNA, as any answer would be a guess. */
export declare const idnaToASCII: ToASCII;
