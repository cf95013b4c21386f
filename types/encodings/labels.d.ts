export declare function encodingName(label: string): string;
/** The same, for an encoding whose bytes are to stand in escapes. */
export declare function escapableEncodingName(label: string): string;
export declare function isUTF16(name: string): boolean;
/** GB18030 covers all of Unicode too, but browsers treat it as a legacy encoding, and so do we. */
export declare function isUnicode(name: string): boolean;
export declare function isSingleByte(name: string): boolean;
/** The names for one label or a list of them, in order and each once. */
export declare function escapableEncodingNames(labels: string | readonly string[]): string[];
