// Finds where text stops being JSON. Each browser words that in its own way, and Safari gives no
// place at all.

const SPACE = /[ \t\r\n]*/y;
const STRING_PIECE = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

class Scanner {
  at = 0;
  readonly #text: string;
  /** The bracket that ends each array or object that is open. */
  readonly #closers: string[] = [];

  constructor(text: string) {
    this.#text = text;
    this.#take(SPACE);
  }

  /** Stops at the first token that cannot stand where it does. */
  scan(): void {
    while (this.#startValue()) {
      while (this.#take(this.#closers.at(-1))) this.#closers.pop();
      if (!this.#closers.length || !this.#take(',')) return;
    }
  }

  /** Goes into arrays and objects, up to the end of a scalar or the inside of an empty one. */
  #startValue(): boolean {
    for (;;) {
      const needsName = this.#closers.at(-1) === '}';
      if (needsName && !(this.#takeString() && this.#take(':'))) return false;
      if (this.#take('[')) this.#closers.push(']');
      else if (this.#take('{')) this.#closers.push('}');
      else return this.#text[this.at] === '"' ? this.#takeString() : this.#take(SCALAR);
      if (this.#text[this.at] === this.#closers.at(-1)) return true;
    }
  }

  /** It goes piece by piece, since one pattern for a long string would run out of stack. */
  #takeString(): boolean {
    if (this.#text[this.at] !== '"') return false;
    this.at++;
    STRING_PIECE.lastIndex = this.at;
    while (STRING_PIECE.test(this.#text)) this.at = STRING_PIECE.lastIndex;
    return this.#take('"');
  }

  /** Steps over a token and the space after it, if that token is next. */
  #take(token: RegExp | string | undefined): boolean {
    if (token instanceof RegExp) {
      token.lastIndex = this.at;
      if (!token.test(this.#text)) return false;
      this.at = token.lastIndex;
    } else if (token && this.#text[this.at] === token) this.at++;
    else return false;
    return token === SPACE || this.#take(SPACE);
  }
}

/** The place of the first mistake in text that is not JSON, with its line and column counted from 1. */
export function findJsonMistake(text: string): { offset: number; line: number; column: number } {
  const scanner = new Scanner(text);
  scanner.scan();
  const lines = text.slice(0, scanner.at).split(/\r\n?|\n/);
  return { offset: scanner.at, line: lines.length, column: lines[lines.length - 1].length + 1 };
}
