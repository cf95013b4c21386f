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
    rules: Record<string, 'error' | 'warn'>;
}
export declare const meta: {
    name: string;
    namespace: string;
    version: string;
};
export declare const rules: Record<'prefer-iri' | 'prefer-display' | 'no-unsafe-iri', Rule>;
export declare const configs: Record<'migrate' | 'recommended', Config>;
