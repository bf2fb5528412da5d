// A condition as rows of field, test and value, and back.
import { asField, isApplied, parseTerm, type Term } from './terms.js';

/** Each test as an expression, in which `F` is the field and `V` the value. */
const TESTS = {
  is: 'F == V',
  isNot: 'F != V',
  less: 'F < V',
  atMost: 'F <= V',
  more: 'F > V',
  atLeast: 'F >= V',
  contains: 'includes(F, V)',
  lacks: '!includes(F, V)',
  startsWith: 'startsWith(F, V)',
  endsWith: 'endsWith(F, V)',
  moreItems: 'len(F) > V',
  fewerItems: 'len(F) < V',
  answered: '!empty(F)',
  unanswered: 'empty(F)',
  on: 'F',
  off: '!F',
};

export type Test = keyof typeof TESTS;

export const TODAY = 'today()';

/** The field and the value are source text, and empty until they have been chosen. */
export interface Comparison {
  field: string;
  test: Test;
  value: string;
}

export interface Condition {
  join: '&&' | '||';
  rows: Comparison[];
}

export const takesValue = (test: Test): boolean => TESTS[test].includes('V');

function asValue(term: Term): string | undefined {
  if (term.kind === 'literal') return term.head;
  return isApplied(term, 'today', 0) ? TODAY : asField(term);
}

/** Whether a term has the shape of a test. What stands for `F` and `V` is put into `row`. */
function fits(term: Term, pattern: Term, row: Comparison): boolean {
  if (pattern.kind === 'applied') {
    const { head, operands } = pattern;
    return (
      isApplied(term, head, operands.length) &&
      operands.every((operand, index) => fits(term.operands[index], operand, row))
    );
  }
  const [part, source] =
    pattern.head === 'F'
      ? (['field', asField(term)] as const)
      : (['value', asValue(term)] as const);
  row[part] = source ?? '';
  return source !== undefined;
}

function asComparison(term: Term): Comparison | undefined {
  return (Object.keys(TESTS) as Test[])
    .map((test) => ({ field: '', test, value: '' }))
    .find((row) => fits(term, parseTerm(TESTS[row.test]) as Term, row));
}

const joined = (term: Term, join: string): Term[] =>
  isApplied(term, join, 2) ? term.operands.flatMap((operand) => joined(operand, join)) : [term];

/** Nothing for an expression that rows cannot hold. */
export function parseCondition(source: string): Condition | undefined {
  if (!source.trim()) return { join: '&&', rows: [] };
  const term = parseTerm(source);
  if (!term) return undefined;
  const join = isApplied(term, '||', 2) ? '||' : '&&';
  const rows = joined(term, join).map(asComparison);
  return rows.every((row) => row !== undefined) ? { join, rows } : undefined;
}

export const isComplete = ({ field, test, value }: Comparison): boolean =>
  !!field && (!!value || !takesValue(test));

/** A row that is not finished is left out. */
export const printCondition = ({ join, rows }: Condition): string =>
  rows
    .filter(isComplete)
    .map(({ field, test, value }) =>
      TESTS[test].replace(/[FV]/g, (hole) => (hole === 'F' ? field : value)),
    )
    .join(` ${join} `);
