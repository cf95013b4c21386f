/** The kinds of damage that `repair` undoes. */
export type RepairCode = 'percent-u' | 'double-escape' | 'mojibake';
