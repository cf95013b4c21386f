// Makes remark-stringify keep the escape with which an author stopped a link.

import type { Text } from 'mdast';
import type { Processor } from 'unified';
import { withAddressesEscaped } from '../markdown/bare-addresses.js';

/** As much as we need of the state of mdast-util-to-markdown. */
interface Writer {
  stack: string[];
  safe(value: string, surroundings: unknown): string;
}

export function keepTextUnlinked(processor: Processor): void {
  const data = processor.data() as { toMarkdownExtensions?: unknown[] };
  (data.toMarkdownExtensions ??= []).push({ handlers: { text: writeText } });
}

function writeText(node: Text, _parent: unknown, writer: Writer, surroundings: unknown): string {
  const written = writer.safe(node.value, surroundings);
  const isInLink = writer.stack.includes('label') || writer.stack.includes('autolink');
  return isInLink ? written : withAddressesEscaped(written);
}
