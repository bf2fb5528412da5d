// A calculation as rows that apply from top to bottom, and back.
import { TODAY } from './condition.js';
import { asField, isApplied, isNumberSource, parseTerm, type Term } from './terms.js';

export const OPERATORS = ['+', '-', '*', '/'] as const;
export type Operator = (typeof OPERATORS)[number];

/** The functions that make one number of a column. */
export const SUMMARIES = ['sum', 'avg', 'min', 'max'] as const;

/** The first row's operator does not count. An operand is source text, and empty until chosen. */
export interface Operation {
  operator: Operator;
  operand: string;
}

export interface Calculation {
  rows: Operation[];
  /** Whether a field with no answer counts as 0. Otherwise it leaves the result missing. */
  emptyIsZero: boolean;
  /** The decimal places to round to. */
  places: number | undefined;
}

function asOperand(term: Term): string | undefined {
  if (term.kind === 'literal') return isNumberSource(term.head) ? term.head : undefined;
  if (isApplied(term, 'today', 0)) return TODAY;
  const isSummary = [...SUMMARIES, 'len'].some((name) => isApplied(term, name, 1));
  const column = isSummary ? asField(term.operands[0]) : undefined;
  return column ? `${term.head}(${column})` : asField(term);
}

/** A number, a total and a count are never missing. */
const canBeEmpty = (operand: string): boolean =>
  !isNumberSource(operand) && !/^(sum|len|today)\(/.test(operand);

const isDefaulted = (term: Term): boolean =>
  isApplied(term, '??', 2) && term.operands[1].head === '0';

function steps(term: Term): [Operator, Term][] {
  const operator = OPERATORS.find((one) => isApplied(term, one, 2));
  return operator ? [...steps(term.operands[0]), [operator, term.operands[1]]] : [['+', term]];
}

/** Nothing for an expression that rows cannot hold. */
export function parseCalculation(source: string): Calculation | undefined {
  if (!source.trim()) return { rows: [], emptyIsZero: true, places: undefined };
  let term = parseTerm(source);
  if (!term) return undefined;
  let places: number | undefined;
  if (isApplied(term, 'round', 2) && /^\d$/.test(term.operands[1].head)) {
    places = Number(term.operands[1].head);
    [term] = term.operands;
  }
  const rows: Operation[] = [];
  const defaults = new Set<boolean>();
  for (const [operator, part] of steps(term)) {
    const operand = asOperand(isDefaulted(part) ? part.operands[0] : part);
    if (operand === undefined) return undefined;
    if (canBeEmpty(operand)) defaults.add(isDefaulted(part));
    rows.push({ operator, operand });
  }
  return defaults.size > 1 ? undefined : { rows, emptyIsZero: !defaults.has(false), places };
}

/** A row that is not finished is left out. */
export function printCalculation({ rows, emptyIsZero, places }: Calculation): string {
  const finished = rows.filter(({ operand }) => operand);
  let source = '';
  let endsInSum = false;
  for (const { operator, operand } of finished) {
    const defaulted = finished.length > 1 ? `(${operand} ?? 0)` : `${operand} ?? 0`;
    const term = emptyIsZero && canBeEmpty(operand) ? defaulted : operand;
    const isSum = operator === '+' || operator === '-';
    const left = endsInSum && !isSum ? `(${source})` : source;
    endsInSum = isSum && !!source;
    source = source ? `${left} ${operator} ${term}` : term;
  }
  return source && places !== undefined ? `round(${source}, ${places})` : source;
}
