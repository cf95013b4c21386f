export declare const TABS_AND_NEWLINES: RegExp;
export declare function hasTabOrNewline(text: string): boolean;
export declare function removeTabsAndNewlines(text: string): string;
/** The index of the first unit that is no C0 control or space. */
export declare function trimmedStart(text: string): number;
export declare function trimControls(text: string): string;
export declare function cleanInput(text: string): string;
