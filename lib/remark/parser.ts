// Makes remark-parse leave addresses in the text, whole.

import type { Construct, Extension, TokenizeContext } from 'micromark-util-types';
import type { Parser, Processor } from 'unified';
import { MARKS, marksInAddresses } from '../markdown/bare-addresses.js';
import { withoutByteOrderMark } from './positions.js';

/** Where remark's plugins leave their extensions for remark-parse. */
interface Extensions {
  micromarkExtensions?: Extension[];
  fromMarkdownExtensions?: (TreeExtension | TreeExtension[])[];
}

interface TreeExtension {
  enter?: Record<string, unknown> | null;
}

/** remark-gfm's. They run on to the next space, and swallow any Markdown on the way. */
const LITERAL_AUTOLINKS = ['emailAutolink', 'protocolAutolink', 'wwwAutolink'];

export function parserForAddresses(processor: Processor, parse: Parser): Parser {
  return (source, file) => {
    // Read now, as remark-gfm may be attached after this plugin.
    const data = processor.data() as Extensions;
    const { micromarkExtensions = [], fromMarkdownExtensions = [] } = data;
    data.micromarkExtensions = [...micromarkExtensions, addressExtension(source)];
    data.fromMarkdownExtensions = fromMarkdownExtensions
      .flat()
      .filter(({ enter }) => !enter?.literalAutolink);
    try {
      return parse(source, file);
    } finally {
      Object.assign(data, { micromarkExtensions, fromMarkdownExtensions });
    }
  };
}

/** Takes a mark as text if it is inside an address, before another construct can take it. */
function addressExtension(source: string): Extension {
  const marks = marksInAddresses(withoutByteOrderMark(source));
  const isAtMark = (context: TokenizeContext) => marks[context.now().offset] === 1;
  const markOfAddress: Construct = {
    // Text is not broken at other marks, as remark-parse takes quadratic time to join it again.
    previous() {
      return isAtMark(this);
    },
    tokenize(effects, ok, nok) {
      return (code) => {
        if (!isAtMark(this)) return nok(code);
        effects.enter('data');
        effects.consume(code);
        effects.exit('data');
        return ok;
      };
    },
  };
  const constructs = [...`${MARKS}[]`].map((mark) => [mark.charCodeAt(0), markOfAddress]);
  return { text: Object.fromEntries(constructs), disable: { null: LITERAL_AUTOLINKS } };
}
