/**
 * The encodings in which `fromLegacyURI` would read a component. Most are single-byte, and for
 * those it is mostly enough to try each byte once, however long the component.
 */
export declare function fittingEncodings(names: string[], component: string): string[];
