// Turns Markdown into tokens, with marked's lexer. HTML in it is no more than text.
import { Lexer, Tokenizer, type MarkedToken, type Tokens } from 'marked';

class TextOnlyTokenizer extends Tokenizer {
  override html(): undefined {}

  override tag(): undefined {}

  /** One tilde is too often "about". */
  override del(...text: Parameters<Tokenizer['del']>): Tokens.Del | undefined {
    return text[0].startsWith('~~') ? super.del(...text) : undefined;
  }
}

/** A label is drawn again at each keystroke in its field. */
const known = new Map<string, MarkedToken[]>();
const MOST_KNOWN = 5000;

export function tokensOf(source: string, kind: 'inline' | 'blocks'): MarkedToken[] {
  const key = `${kind} ${source}`;
  let tokens = known.get(key);
  if (!tokens) {
    const lexer = new Lexer({ gfm: true, tokenizer: new TextOnlyTokenizer() });
    tokens = (kind === 'inline' ? lexer.inlineTokens(source) : lexer.lex(source)) as MarkedToken[];
    if (known.size >= MOST_KNOWN) known.clear();
    known.set(key, tokens);
  }
  return tokens;
}
