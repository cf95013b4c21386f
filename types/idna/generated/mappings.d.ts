export declare const MAPPING_GAPS: string;
export declare const MAPPING_LENGTHS: string;
export declare const MAPPING_DELTAS: string;
