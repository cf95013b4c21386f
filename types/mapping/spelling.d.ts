export declare function settle(text: string): string;
/** For text in which an escape of ASCII is not its character, as it is read before it is decoded. */
export declare function settleKeepingASCII(text: string): string;
/** After `:~:` comes a directive for the browser, in which `%2D` is not `-`. */
export declare function settleFragment(fragment: string): string;
/** Up to its fragment. An escape before the comma can change the body: `;%62ase64` is no `;base64`. */
export declare function settleDataURL(text: string, settleHead: (head: string) => string): string;
/** Only ASCII letters lose their case. */
export declare function settleHost(host: string): string;
