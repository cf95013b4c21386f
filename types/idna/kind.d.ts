/** What the validity criteria ask about a valid code point. */
export interface Kind {
    /** Its Bidi_Class. `R` includes AL, and `neutral` is ES, CS, ET, ON and BN. */
    bidi: 'L' | 'R' | 'EN' | 'AN' | 'NSM' | 'neutral' | 'other';
    /** Its Joining_Type. */
    joining: 'U' | 'C' | 'T' | 'L' | 'R' | 'D';
    isMark: boolean;
    isVirama: boolean;
}
