/** What `findLinks` looks for, and by which rules. */
export interface FindLinksOptions {
    /**
     * The schemes that a link may have, in any letter case. A bare domain counts as `https`, and a
     * bare mail address as `mailto`. Default: `['http', 'https', 'mailto']`.
     */
    schemes?: readonly string[] | undefined;
    /** Whether the rules are those of UTS #58 alone, with none for words and markup. Default: false. */
    standard?: boolean | undefined;
}
