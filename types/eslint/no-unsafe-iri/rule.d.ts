import type { TSESLint } from '@typescript-eslint/utils';
declare const MESSAGES: {
    header: string;
    redirect: string;
    digest: string;
    key: string;
    encoded: string;
    options: string;
    escaped: string;
    asciiHost: string;
    misread: string;
    useTwin: string;
};
type MessageId = keyof typeof MESSAGES;
type Context = TSESLint.RuleContext<MessageId, []>;
export declare const noUnsafeIRI: {
    meta: {
        type: string;
        docs: {
            description: string;
        };
        hasSuggestions: boolean;
        schema: never[];
        messages: {
            header: string;
            redirect: string;
            digest: string;
            key: string;
            encoded: string;
            options: string;
            escaped: string;
            asciiHost: string;
            misread: string;
            useTwin: string;
        };
    };
    create(context: Context): Record<string, () => void>;
};
export {};
