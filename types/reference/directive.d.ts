/** Rewrites each side of the delimiter by its own rule. Decoding never makes an earlier one. */
export declare function rewriteFragment(fragment: string, rewriteName: (name: string) => string, rewriteDirective?: (directive: string) => string): string;
