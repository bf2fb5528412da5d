// An expression as a tree with one operator at each node, which rows can be matched against.
import { functionNamesWith } from '../../engine/expression/compile.js';
import { parseExpression } from '../../engine/expression/parse.js';
import type { Syntax } from '../../engine/expression/syntax.js';
import { printLiteral } from '../document/reads.js';

export interface Term {
  /** An operator or the name of a function; for a leaf, its source. */
  head: string;
  kind: 'name' | 'literal' | 'applied';
  operands: Term[];
}

const applied = (head: string, ...operands: Term[]): Term => ({ kind: 'applied', head, operands });

function termOf(syntax: Syntax): Term {
  switch (syntax.kind) {
    case 'literal':
      return { kind: 'literal', head: printLiteral(syntax.value), operands: [] };
    case 'name':
      return { kind: 'name', head: syntax.name, operands: [] };
    case 'call':
      return applied(syntax.name, ...syntax.args.map(termOf));
    case 'list':
      return applied('[', ...syntax.items.map(termOf));
    case 'conditional':
      return applied('?', ...[syntax.test, syntax.yes, syntax.no].map(termOf));
    case 'chain':
      return syntax.rest.reduce(
        (left, [operator, right]) => applied(operator, left, termOf(right)),
        termOf(syntax.first),
      );
    default: {
      const operand = termOf(syntax.operand);
      const isNegativeNumber = syntax.kind === '-' && /^\d/.test(operand.head);
      return isNegativeNumber
        ? { ...operand, head: `-${operand.head}` }
        : applied(syntax.kind, operand);
    }
  }
}

/** Nothing for text that is no expression, or that calls a function of the registry's. */
export function parseTerm(source: string): Term | undefined {
  try {
    return termOf(parseExpression(source, functionNamesWith(undefined)));
  } catch {
    return undefined;
  }
}

export const isApplied = (term: Term, head: string, count: number): boolean =>
  term.kind === 'applied' && term.head === head && term.operands.length === count;

/** The source of a term that reads a field, and does nothing else. */
export function asField(term: Term): string | undefined {
  if (term.kind === 'name') return term.head;
  const isPath = isApplied(term, 'get', 1) && term.operands[0].head.startsWith("'");
  return isPath ? `get(${term.operands[0].head})` : undefined;
}

export const isNumberSource = (source: string): boolean => /^-?\.?\d/.test(source);
