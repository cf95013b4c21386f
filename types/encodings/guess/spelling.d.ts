export interface Letter {
    small: string;
    isCapital: boolean;
    hasCase: boolean;
    isASCII: boolean;
}
export declare function letterOf(character: string): Letter;
export declare function spellingCost(word: Letter[]): number;
