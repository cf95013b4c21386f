/** The options of `iri-url/markdown-it` and `iri-url/remark`. */
export interface MarkdownOptions {
  /** Whether a web address is shown as by `displayLabel`, and not as typed. Default: false. */
  label?: boolean | undefined;
}
