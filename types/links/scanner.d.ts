import type { Link } from './link.js';
/** Each `read` method takes the index of a clue, and gives the index to go on from. */
export declare class Scanner {
    private readonly text;
    private readonly protocols;
    private readonly standard;
    private readonly links;
    /** No link starts before this. */
    private floor;
    /** The end of the last run that was searched for an `@`. */
    private localPartEnd;
    constructor(text: string, protocols: string[], standard: boolean);
    scan(): Link[];
    private read;
    private readScheme;
    private readMail;
    private readDomain;
    /** Whether `protocol` ends at `end`, in any letter case, and is not the end of a longer word. */
    private hasProtocolBefore;
    /** Whether a domain is only the end of a name that is not legal, as in `a..b.com` or `a_b.com`. */
    private continuesName;
    /** Whether what looks like a host is the start of credentials, which no link has. */
    private isUserinfo;
    /** Whether what looks like a domain is the start of a mail address, as in `li.de+x@a.com`. */
    private isLocalPart;
    private isBeforeDomain;
    /** A dot after the host is part of the link only if more follows. */
    private endAfterHost;
    /** No piece of an address that is refused is a link, as it would lead somewhere else. */
    private passOver;
    private add;
}
