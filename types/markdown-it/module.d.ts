import defaultExport, { type MarkdownOptions as Options } from './index.js';
declare const plugin: typeof defaultExport;
declare namespace plugin {
    type MarkdownOptions = Options;
}
export = plugin;
