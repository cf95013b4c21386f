export declare const HIRAGANA: string;
export declare const KATAKANA: string;
export declare const HALF_WIDTH_KATAKANA = "\uFF9E\uFF70\uFF9D\uFF7D\uFF84\uFF99\uFF72\uFF97\uFF8C\uFF78\uFF98\uFF7C\uFF6F\uFF9F\uFF71\uFF80\uFF83\uFF9A\uFF9B\uFF76\uFF8A\uFF8F\uFF7A\uFF92\uFF68\uFF91\uFF77\uFF7B\uFF75\uFF86\uFF8B\uFF85\uFF73\uFF81\uFF6D\uFF90\uFF6C\uFF74\uFF6E\uFF6A\uFF7E\uFF67\uFF82\uFF79\uFF8E\uFF93\uFF8D\uFF7F\uFF88\uFF9C\uFF89\uFF6B\uFF94\uFF95\uFF96\uFF87\uFF69\uFF66";
/** Japanese kanji. */
export declare const KANJI: string;
/** Chinese characters, in their simplified forms. */
export declare const SIMPLIFIED: string;
/** Chinese characters, in their traditional forms. */
export declare const TRADITIONAL: string;
/** Korean syllables. */
export declare const HANGUL: string;
