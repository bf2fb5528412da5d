// Turns an expression into a closure that evaluates it. Inside one, a number may be an exact
// `Fraction`.
import { Path } from '../path/path.js';
import { own } from '../../support/data.js';
import { checked, toPlain } from './arithmetic.js';
import { today } from './dates.js';
import { EXACT_FUNCTIONS, FUNCTIONS, type ExpressionFunction } from './functions.js';
import { OPERATORS, isTrue, subtract } from './operators.js';
import { parseExpression } from './parse.js';
import type { Evaluate } from './reader.js';
import type { Call, Chain, Syntax } from './syntax.js';

/** A bare name, or the literal path of a `get`. */
export type Reference = string | Path;

type Functions = Record<string, ExpressionFunction>;

/** The names that an expression may call, with a program's own. */
export const functionNamesWith = (custom: Functions | undefined): string[] => [
  'get',
  'context',
  'today',
  'rowNumber',
  ...Object.keys({ ...EXACT_FUNCTIONS, ...FUNCTIONS, ...custom }),
];

/** The field that a syntax tree names, where it does nothing else. */
function referenceIn(syntax: Syntax): Reference | undefined {
  if (syntax.kind === 'name') return syntax.name;
  const path = syntax.kind === 'call' && syntax.name === 'get' ? syntax.args[0] : undefined;
  return path?.kind === 'literal' && typeof path.value === 'string'
    ? Path.parse(path.value)
    : undefined;
}

/** A compiled expression. */
export interface Expression extends Evaluate {
  /** The field that it names, where it does nothing else. */
  field?: Reference;
}

/**
 * The result may be a `Fraction`: see `toPlain`. The fields that the expression names are added to
 * `references`.
 */
export function compileExpression(
  source: string,
  custom: Functions | undefined,
  references: Reference[],
): Expression {
  function compileCall(call: Call): Evaluate {
    const { name, args } = call;
    const path = referenceIn(call);
    if (path instanceof Path) {
      references.push(path);
      return (reader) => reader.at(path, false);
    }
    const ordinary = own(custom, name) ?? own(FUNCTIONS, name);
    const values = args.map(ordinary ? compilePlain : compile);
    if (name === 'get') {
      return (reader) => reader.at(Path.parse(values[0](reader) as string), false);
    }
    if (name === 'context') return (reader) => reader.context(toPlain(values[0](reader)) as string);
    if (name === 'today') return (reader) => today(reader.timeZone);
    if (name === 'rowNumber' && !ordinary) return (reader) => reader.rowNumber();
    const apply = ordinary ?? EXACT_FUNCTIONS[name];
    return (reader) => {
      const result = apply(...(values.map((value) => value(reader)) as never[]));
      return ordinary ? checked(result) : result;
    };
  }

  function compileChain({ first, rest }: Chain): Evaluate {
    const start = compile(first);
    const steps = rest.map(
      ([operator, operand]) => [OPERATORS[operator][1], compile(operand)] as const,
    );
    return (reader) =>
      steps.reduce((left, [apply, right]) => apply(left, right, reader), start(reader));
  }

  function compile(syntax: Syntax): Evaluate {
    switch (syntax.kind) {
      case 'literal':
        return () => syntax.value;
      case 'name':
        references.push(syntax.name);
        return (reader) => reader.named(syntax.name);
      case 'call':
        return compileCall(syntax);
      case 'chain':
        return compileChain(syntax);
      case 'list': {
        const items = syntax.items.map(compilePlain);
        return (reader) => items.map((item) => item(reader));
      }
      case 'conditional': {
        const [test, yes, no] = [syntax.test, syntax.yes, syntax.no].map(compile);
        return (reader) => (isTrue(test(reader)) ? yes : no)(reader);
      }
      default: {
        const operand = compile(syntax.operand);
        return syntax.kind === '!'
          ? (reader) => !isTrue(operand(reader))
          : (reader) => subtract(0, operand(reader));
      }
    }
  }

  function compilePlain(syntax: Syntax): Evaluate {
    const evaluate = compile(syntax);
    return (reader) => toPlain(evaluate(reader));
  }

  const syntax = parseExpression(source, functionNamesWith(custom));
  return Object.assign(compile(syntax), { field: referenceIn(syntax) });
}
