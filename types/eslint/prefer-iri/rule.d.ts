import type { TSESLint } from '@typescript-eslint/utils';
type Context = TSESLint.RuleContext<'swap' | 'left', []>;
export declare const preferIRI: {
    meta: {
        type: string;
        docs: {
            description: string;
        };
        fixable: string;
        schema: never[];
        messages: {
            swap: string;
            left: string;
        };
    };
    create(context: Context): Record<string, () => void>;
};
export {};
