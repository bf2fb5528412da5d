import { Path } from '../path/path.js';
import { own } from '../support/data.js';
import { unknown } from '../support/suggest.js';
import { FUNCTIONS, isNumber, isTrue, today, type ExpressionFunction } from './functions.js';
import { OPERATORS, finite } from './operators.js';
import type { Evaluate } from './reader.js';

/** A bare name, or the literal path of a `get`. */
export type Reference = string | Path;

const MAX_LENGTH = 10_000;
const MAX_DEPTH = 100;
const TOKEN =
  /\d+\.?\d*(?:e[+-]?\d+)?|\.\d+|[\p{L}_$][\p{L}\p{M}\p{N}_$]*|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[=!<>]=|&&|\|\||\?\?|\S/gsu;
const LITERALS: Record<string, unknown> = { true: true, false: false, null: null };

const isQuoted = (token: string): boolean => /^['"]./s.test(token);
const unquote = (token: string): string =>
  token.slice(1, -1).replace(/\\(.)/gs, (_, c: string) => (c === 'n' ? '\n' : c));

/** Turns an expression into closures, and adds the fields that it names to `references`. */
export function parseExpression(
  source: string,
  custom: Record<string, ExpressionFunction> | undefined,
  references: Reference[],
): Evaluate {
  if (source.length > MAX_LENGTH) throw new Error(`an expression has at most ${MAX_LENGTH} characters`);
  const tokens = [...source.matchAll(TOKEN)];
  let position = 0;
  let depth = 0;

  const peek = (ahead = 0): string => tokens[position + ahead]?.[0] ?? '';
  const take = (token: string): boolean => peek() === token && !!++position;
  const fail = (message = `unexpected ${peek() ? `"${peek()}"` : 'end'}`): never => {
    throw new Error(
      `${message} (character ${(tokens[position]?.index ?? source.length) + 1} of "${source.slice(0, 200)}")`,
    );
  };
  const expect = (token: string): unknown => take(token) || fail();

  function listUntil(close: string): Evaluate[] {
    const items: Evaluate[] = [];
    if (take(close)) return items;
    do items.push(conditional());
    while (take(','));
    expect(close);
    return items;
  }

  function call(name: string): Evaluate {
    const literal = name === 'get' && isQuoted(peek()) && peek(1) === ')' && Path.parse(unquote(peek()));
    const args = listUntil(')');
    if (name === 'today') return (reader) => today(reader.timeZone);
    if (name === 'get' || name === 'context') {
      if (args.length !== 1) fail(`${name}() takes one argument`);
      if (literal) references.push(literal);
      return name === 'get'
        ? (reader) => reader.at(literal || Path.parse(args[0](reader) as string), false)
        : (reader) => reader.context(args[0](reader) as string);
    }
    const apply =
      own(custom, name) ??
      own(FUNCTIONS, name) ??
      fail(unknown('function', name, ['get', 'context', 'today', ...Object.keys({ ...FUNCTIONS, ...custom })]));
    return (reader) => finite(apply(...(args.map((arg) => arg(reader)) as never[])));
  }

  function operand(): Evaluate {
    const token = peek();
    if (take('!') || take('-')) {
      const inner = nested(operand);
      if (token === '!') return (reader) => !isTrue(inner(reader));
      return (reader) => {
        const value = inner(reader);
        return isNumber(value) ? 0 - value : null;
      };
    }
    if (take('(')) {
      const inner = conditional();
      expect(')');
      return inner;
    }
    if (take('[')) {
      const items = listUntil(']');
      return (reader) => items.map((item) => item(reader));
    }
    const constant = isQuoted(token) ? unquote(token) : /^\.?\d/.test(token) ? finite(+token) : own(LITERALS, token);
    if (constant === undefined && !/^[\p{L}_$]/u.test(token)) fail();
    position++;
    if (constant !== undefined) return () => constant;
    if (take('(')) return call(token);
    references.push(token);
    return (reader) => reader.named(token);
  }

  function binary(weakest: number): Evaluate {
    let left = operand();
    for (let operator; (operator = own(OPERATORS, peek())) && operator[0] > weakest;) {
      position++;
      left = operator[1](left, binary(operator[0]));
    }
    return left;
  }

  function nested(parse: () => Evaluate): Evaluate {
    if (++depth > MAX_DEPTH) fail(`an expression nests at most ${MAX_DEPTH} deep`);
    const result = parse();
    depth--;
    return result;
  }

  const conditional = (): Evaluate =>
    nested(() => {
      const test = binary(0);
      if (!take('?')) return test;
      const yes = conditional();
      expect(':');
      const no = conditional();
      return (reader) => (isTrue(test(reader)) ? yes : no)(reader);
    });

  const evaluate = conditional();
  expect('');
  return evaluate;
}
