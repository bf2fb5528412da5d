// Says SurveyJS's arithmetic, in which a missing value is 0 and text may be a number.
import { isNumeric, toNumber, toText } from './cast.js';
import { Untranslatable } from './parse.js';
import { SURE_NUMBER, binary, call, constant, isConstant, isMoment, orElse } from './term.js';
import type { Term } from './term.js';

const ZERO = constant(0);

export const toAmount = (term: Term): Term => orElse(toNumber(term), ZERO);

const isAmount = (term: Term): boolean =>
  isNumeric(term) || term.kind === 'boolean' || term.value === null;

/** Text that cannot spell a number, or that is in quotes and so is not taken for one. */
const isWords = (term: Term): boolean =>
  isMoment(term) ||
  typeof term.value === 'string' ||
  (term.kind === 'text' && !isNumeric(term) && !!(term.isSure || term.options));

const chain = (terms: Term[], facts: Partial<Term>): Term =>
  terms.reduce((left, right) => binary(left, '+', right, facts));

const joinTexts = (terms: Term[]): Term => chain(terms.map(toText), { kind: 'text', isSure: true });

function addAmounts(parts: Term[]): Term {
  const amounts = parts.map((part) => (part.item?.kind === 'number' ? part : toNumber(part)));
  // `sum` skips what is missing, which saves a stand-in for each.
  const total = amounts.every(({ isSure }) => isSure)
    ? chain(amounts, SURE_NUMBER)
    : call('sum', amounts, SURE_NUMBER);
  return { ...total, parts };
}

function add(a: Term, b: Term): Term {
  if (a.kind === 'object' || b.kind === 'object' || (a.kind === 'list' && b.kind === 'list')) {
    throw new Untranslatable('lists and groups cannot be added');
  }
  if (isWords(a) || isWords(b)) return joinTexts([a, b]);
  const parts = [...((a.kind !== 'list' && a.parts) || [a]), b];
  if (isAmount(a) || isAmount(b)) return addAmounts(parts);
  // Only the answers tell whether these are numbers or words.
  const amounts = parts.map((part) => toNumber(orElse(part, ZERO)));
  return { ...orElse(chain(amounts, { kind: 'number' }), joinTexts(parts)), parts };
}

export function calculate(operator: string, a: Term, b: Term): Term {
  if (operator === '+') return add(a, b);
  if (isMoment(a) || isMoment(b)) throw new Untranslatable(`"${operator}" is used on a date`);
  if (operator === '^') return call('pow', [toAmount(a), toAmount(b)], SURE_NUMBER);
  if (operator === '-' || operator === '*') {
    return binary(toAmount(a), operator, toAmount(b), SURE_NUMBER);
  }
  // To divide by zero, or by what is missing, gives a missing value in both.
  const isSure = isConstant(b) && !!toNumber(b).value;
  return binary(toAmount(a), operator, toNumber(b), { kind: 'number', isSure });
}
