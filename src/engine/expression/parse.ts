// Turns the text of an expression into its syntax tree, by recursive descent.
import { own } from '../../support/data.js';
import { unknown } from '../../support/suggest.js';
import { OPERATORS } from './operators.js';
import type { Chain, Literal, Syntax } from './syntax.js';

const MAX_LENGTH = 10_000;
const MAX_DEPTH = 100;
/** A number, a name, quoted text, an operator of two characters, or any one character. */
export const TOKEN =
  /\d+\.?\d*(?:e[+-]?\d+)?|\.\d+|[\p{L}_$][\p{L}\p{M}\p{N}_$]*|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[=!<>]=|&&|\|\||\?\?|\S/gsu;
const KEYWORDS: Record<string, Literal['value']> = { true: true, false: false, null: null };

const unescape = (_: string, character: string): string => (character === 'n' ? '\n' : character);

/** The value that a token spells out, if it does. */
export function literalOf(token: string): Literal['value'] | undefined {
  if (/^['"]./s.test(token)) return token.slice(1, -1).replace(/\\(.)/gs, unescape);
  return /^\.?\d/.test(token) ? +token : own(KEYWORDS, token);
}

/** Throws on a mistake, and says at which character it is. */
export function parseExpression(source: string, functionNames: readonly string[]): Syntax {
  if (source.length > MAX_LENGTH) {
    throw new Error(`an expression has at most ${MAX_LENGTH} characters`);
  }
  const tokens = [...source.matchAll(TOKEN)];
  let position = 0;
  let depth = 0;

  /** The next token, which is empty at the end. */
  const peek = (): string => tokens[position]?.[0] ?? '';

  function fail(message = `unexpected ${peek() ? `"${peek()}"` : 'end'}`): never {
    const character = (tokens[position]?.index ?? source.length) + 1;
    throw new Error(`${message} (character ${character} of "${source.slice(0, 200)}")`);
  }

  function take(token: string): boolean {
    const isNext = peek() === token;
    if (isNext) position++;
    return isNext;
  }

  function expect(token: string): void {
    if (!take(token)) fail();
  }

  function nested(parse: () => Syntax): Syntax {
    depth++;
    if (depth > MAX_DEPTH) fail(`an expression nests at most ${MAX_DEPTH} deep`);
    const syntax = parse();
    depth--;
    return syntax;
  }

  function expressionUntil(close: string): Syntax {
    const syntax = nested(conditional);
    expect(close);
    return syntax;
  }

  function listUntil(close: string): Syntax[] {
    const items: Syntax[] = [];
    if (take(close)) return items;
    do items.push(nested(conditional));
    while (take(','));
    expect(close);
    return items;
  }

  function call(name: string): Syntax {
    const args = listUntil(')');
    if (!functionNames.includes(name)) fail(unknown('function', name, functionNames));
    if ((name === 'get' || name === 'context') && args.length !== 1) {
      fail(`${name}() takes one argument`);
    }
    return { kind: 'call', name, args };
  }

  function operand(): Syntax {
    const token = peek();
    if (take('!') || take('-')) return { kind: token as '!' | '-', operand: nested(operand) };
    if (take('(')) return expressionUntil(')');
    if (take('[')) return { kind: 'list', items: listUntil(']') };
    const value = literalOf(token);
    if (value === undefined && !/^[\p{L}_$]/u.test(token)) fail();
    position++;
    if (value !== undefined) return { kind: 'literal', value };
    return take('(') ? call(token) : { kind: 'name', name: token };
  }

  /** Takes the operators that bind more tightly than `weakest`. */
  function chain(weakest: number): Syntax {
    const first = operand();
    const rest: Chain['rest'] = [];
    for (;;) {
      const operator = peek();
      const precedence = own(OPERATORS, operator)?.[0] ?? 0;
      if (precedence <= weakest) return rest.length ? { kind: 'chain', first, rest } : first;
      position++;
      rest.push([operator, chain(precedence)]);
    }
  }

  function conditional(): Syntax {
    const test = chain(0);
    if (!take('?')) return test;
    return { kind: 'conditional', test, yes: expressionUntil(':'), no: nested(conditional) };
  }

  return expressionUntil('');
}
