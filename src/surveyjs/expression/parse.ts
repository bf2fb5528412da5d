// Turns the text of a SurveyJS expression into a syntax tree.
import { own } from '../../support/data.js';

export type Syntax =
  | { kind: 'value'; value: unknown }
  | { kind: 'name'; name: string }
  | { kind: 'list'; items: Syntax[] }
  | { kind: 'call'; name: string; args: Syntax[] }
  | { kind: 'not' | 'empty' | 'notempty'; operand: Syntax }
  | { kind: 'binary'; operator: string; left: Syntax; right: Syntax };

/** Says why an expression has no counterpart. */
export class Untranslatable extends Error {}

const MAX_TOKENS = 4000;
const MAX_DEPTH = 60;

/** A name in braces, quoted text, a number, a word, a sign of two characters, or any other one. */
const TOKEN =
  /\{[^{}]*\}|'(?:\\'|[^'])*'|"(?:\\"|[^"])*"|0x[\da-f]+|\d+(?:\.\d+)?|[\p{L}_][\p{L}\d_]*|[=!<>*]=|=[<>]|<>|&&|\|\||\S/giu;

/** From the loosest to the tightest, each operator with its other spellings. */
const LEVELS = [
  ['or ||'],
  ['and &&'],
  [
    '= == equal',
    '!= <> notequal notequals',
    '< less',
    '> greater',
    '<= =< lessorequal',
    '>= => greaterorequal',
  ],
  ['+', '-'],
  ['*', '/', '%'],
  ['^ power'],
  ['contains contain *=', 'notcontains notcontain', 'anyof', 'allof', 'noneof'],
];

const OPERATORS = new Map(
  LEVELS.flatMap((operators, level) =>
    operators.flatMap((spellings) => {
      const all = spellings.split(' ');
      return all.map((spelling) => [spelling, { operator: all[0], level }] as const);
    }),
  ),
);

const KEYWORDS = { true: true, false: false, null: null, undefined: null };

export const operatorNamed = (spelling: string): string | undefined =>
  OPERATORS.get(spelling.toLowerCase())?.operator;

export const valueSyntax = (value: unknown): Syntax =>
  Array.isArray(value) ? { kind: 'list', items: value.map(valueSyntax) } : { kind: 'value', value };

export function parse(text: string): Syntax {
  if (text.length > MAX_TOKENS * 10) throw new Untranslatable('it is too long');
  const tokens = text.match(TOKEN) ?? [];
  if (tokens.length > MAX_TOKENS) throw new Untranslatable('it is too long');
  let position = 0;
  let depth = 0;

  const peek = (): string => tokens[position] ?? '';

  function fail(): never {
    throw new Untranslatable(peek() ? `"${peek()}" is not expected` : 'it ends too soon');
  }

  function take(token: string): boolean {
    const isNext = peek().toLowerCase() === token;
    if (isNext) position++;
    return isNext;
  }

  function listUntil(close: string): Syntax[] {
    const items: Syntax[] = [];
    if (take(close)) return items;
    do items.push(binary(0));
    while (take(','));
    return take(close) ? items : fail();
  }

  function word(token: string): Syntax {
    if (take('(')) return { kind: 'call', name: token, args: listUntil(')') };
    const keyword = own(KEYWORDS, token.toLowerCase());
    // A bare word is text.
    return valueSyntax(keyword === undefined ? token : keyword);
  }

  function atom(): Syntax {
    if (take('[')) return { kind: 'list', items: listUntil(']') };
    if (take('(')) {
      const inner = binary(0);
      // SurveyJS lets a bracket stay open at the end.
      return take(')') || !peek() ? inner : fail();
    }
    const sign = take('-') ? -1 : 1;
    const token = peek();
    if (!(sign < 0 ? /^\d/ : /^([\p{L}\d_]|[{'"].)/su).test(token)) fail();
    position++;
    if (/^\d/.test(token)) return valueSyntax(sign * Number(token));
    if (token[0] === '{') return { kind: 'name', name: token.slice(1, -1).trim() };
    if (!/^['"]/.test(token)) return word(token);
    return valueSyntax(token.slice(1, -1).replace(/\\(['"])/g, '$1'));
  }

  function unary(): Syntax {
    if (take('!') || take('negate')) return { kind: 'not', operand: nested() };
    const operand = atom();
    if (take('empty')) return { kind: 'empty', operand };
    return take('notempty') ? { kind: 'notempty', operand } : operand;
  }

  function nested(): Syntax {
    depth++;
    if (depth > MAX_DEPTH) throw new Untranslatable('it nests too deep');
    const syntax = unary();
    depth--;
    return syntax;
  }

  function binary(loosest: number): Syntax {
    let left = nested();
    for (;;) {
      const next = OPERATORS.get(peek().toLowerCase());
      if (!next || next.level < loosest) return left;
      position++;
      left = { kind: 'binary', operator: next.operator, left, right: binary(next.level + 1) };
    }
  }

  const syntax = binary(0);
  return peek() ? fail() : syntax;
}

/** The names that an expression reads. */
export function namesIn(syntax: Syntax): string[] {
  if (syntax.kind === 'name') return [syntax.name];
  if (syntax.kind === 'value') return [];
  if (syntax.kind === 'binary') return [...namesIn(syntax.left), ...namesIn(syntax.right)];
  if (syntax.kind === 'list') return syntax.items.flatMap(namesIn);
  return syntax.kind === 'call' ? syntax.args.flatMap(namesIn) : namesIn(syntax.operand);
}
