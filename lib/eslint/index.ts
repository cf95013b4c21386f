// The module itself is the plugin, so `require`, a default import and named imports all give it.

import { noUnsafeIRI } from './no-unsafe-iri/rule.js';
import { preferDisplay } from './prefer-display.js';
import { preferIRI } from './prefer-iri/rule.js';

// These types name nothing from ESLint, so that they compile where it is not installed.

export interface Rule {
  create(context: unknown): Record<string, () => void>;
}

export interface Config {
  name: string;
  plugins: { iri: { rules: Record<string, Rule> } };
  rules: Record<string, 'error' | 'warn'>;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- `import` would compile it as a source.
const { version }: { version: string } = require('iri-url/package.json');

export const meta = { name: 'iri-url', namespace: 'iri', version };

export const rules: Record<'prefer-iri' | 'prefer-display' | 'no-unsafe-iri', Rule> = {
  'prefer-iri': preferIRI,
  'prefer-display': preferDisplay,
  'no-unsafe-iri': noUnsafeIRI,
};

// ESLint refuses two objects under one plugin name, so the configs hold the one that users import.
const plugin = module.exports;

// Compilers that turn `import` into `require` look here for the default export.
Object.defineProperty(plugin, 'default', { value: plugin });

function configOf(name: string, levels: Config['rules']): Config {
  return { name: `iri/${name}`, plugins: { iri: plugin }, rules: levels };
}

export const configs: Record<'migrate' | 'recommended', Config> = {
  migrate: configOf('migrate', { 'iri/prefer-iri': 'error', 'iri/prefer-display': 'warn' }),
  recommended: configOf('recommended', { 'iri/no-unsafe-iri': 'error' }),
};
