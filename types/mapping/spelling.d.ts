export declare function settle(text: string): string;
/** After `:~:` comes a directive for the browser, in which `%2D` is not `-`. */
export declare function settleFragment(fragment: string): string;
/** Only ASCII letters lose their case. */
export declare function settleHost(host: string): string;
