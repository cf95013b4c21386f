export interface Rule {
    create(context: unknown): Record<string, () => void>;
}
export interface Config {
    name: string;
    plugins: {
        iri: {
            rules: Record<string, Rule>;
        };
    };
    rules: Record<string, 'error'>;
}
export declare const meta: {
    name: string;
    namespace: string;
};
export declare const rules: Record<'prefer-iri' | 'no-unsafe-iri', Rule>;
export declare const configs: Record<'migrate' | 'recommended', Config>;
