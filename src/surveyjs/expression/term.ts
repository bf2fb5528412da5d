// A piece of a Formloom expression, with what is known of its value. The functions that join terms
// fold constants, and write no more brackets than are needed.
import { OPERATORS } from '../../engine/expression/operators.js';
import { isMissing, isRecord } from '../../support/data.js';
import { Untranslatable } from './parse.js';

export type Kind = 'number' | 'text' | 'boolean' | 'date' | 'datetime' | 'time' | 'list' | 'object';

/** Whatever is left out is unknown. */
export interface Shape {
  kind?: Kind;
  /** All that it can be, apart from missing. */
  options?: readonly unknown[];
  /** For a list: what it holds. */
  item?: Shape;
  /** A list whose order is part of the answer. */
  isOrdered?: boolean;
  /** Text that is meant to spell a number. */
  isNumeric?: boolean;
}

export interface Term extends Shape {
  text: string;
  /** How tightly it binds, as the precedence of its outermost operator. */
  rank: number;
  /** For a constant: its value, which is `null` for a missing one. */
  value?: unknown;
  /** It is never missing. */
  isSure?: boolean;
  /** The plainest way to say that it is false. */
  opposite?: Term;
  /** For a choice between two terms. */
  branches?: [test: Term, yes: Term, no: Term];
  /** For a sum: what it adds. For a list that is written out: its items. */
  parts?: Term[];
  /** For a field that holds fields: how many of those have an answer. */
  countAnswers?: () => Term;
}

const CONDITIONAL = 0;
const UNARY = 8;
const ATOM = 9;

/** Keeps a term that repeats its parts from growing without end. */
const MAX_LENGTH = 10_000;

export const isConstant = (term: Term): boolean => term.value !== undefined;

export const isMoment = ({ kind }: Shape): boolean =>
  kind === 'date' || kind === 'datetime' || kind === 'time';

function shared<T>(entries: readonly T[]): T | undefined {
  return new Set(entries).size === 1 ? entries[0] : undefined;
}

const kindOf = (value: unknown): Kind =>
  (typeof value === 'string' ? 'text' : typeof value) as Kind;

export const shapeOfOptions = (options: readonly unknown[]): Shape => ({
  kind: shared(options.map(kindOf)),
  options,
});

function written(text: string, rank: number, facts?: Partial<Term>): Term {
  if (text.length > MAX_LENGTH) throw new Untranslatable('it is too long');
  return { ...facts, text, rank };
}

export const atom = (text: string, facts?: Partial<Term>): Term => written(text, ATOM, facts);

const inside = (term: Term, rank: number): string =>
  term.rank < rank ? `(${term.text})` : term.text;

export function listOf(parts: Term[]): Term {
  return atom(`[${parts.map(({ text }) => text).join(', ')}]`, {
    kind: 'list',
    parts,
    item: { kind: shared(parts.map(({ kind }) => kind)) },
    value: parts.every(isConstant) ? parts.map(({ value }) => value) : undefined,
  });
}

export function constant(value: unknown): Term {
  if (Array.isArray(value)) return listOf(value.map(constant));
  if (isRecord(value)) throw new Untranslatable('an expression cannot spell an object');
  if (value === null || value === undefined) return atom('null', { value: null });
  const text =
    typeof value === 'string'
      ? `'${value.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n')}'`
      : `${value}`;
  return atom(text, { ...shapeOfOptions([value]), value, isSure: value !== '' });
}

export const TRUE = constant(true);
export const FALSE = constant(false);
export const MISSING = constant(null);

export const SURE_BOOLEAN: Partial<Term> = { kind: 'boolean', isSure: true };
export const SURE_NUMBER: Partial<Term> = { kind: 'number', isSure: true };
export const NUMBER: Partial<Term> = { kind: 'number' };

export const call = (name: string, args: Term[], facts?: Partial<Term>): Term =>
  atom(`${name}(${args.map(({ text }) => text).join(', ')})`, facts);

export function binary(left: Term, operator: string, right: Term, facts?: Partial<Term>): Term {
  const [rank] = OPERATORS[operator];
  const isAssociative = operator === '&&' || operator === '||';
  const text = `${inside(left, rank)} ${operator} ${inside(right, isAssociative ? rank : rank + 1)}`;
  return written(text, rank, facts);
}

export const equals = (left: Term, right: Term): Term =>
  binary(left, '==', right, { ...SURE_BOOLEAN, opposite: binary(left, '!=', right, SURE_BOOLEAN) });

const isTruthy = ({ value }: Term): boolean => !!value && !isMissing(value);

export function not(term: Term): Term {
  if (isConstant(term)) return constant(!isTruthy(term));
  const opposite = term.kind === 'boolean' && term.isSure ? term : undefined;
  if (term.opposite) return { ...term.opposite, opposite };
  return written(`!${inside(term, UNARY)}`, UNARY, { ...SURE_BOOLEAN, opposite });
}

function joined(terms: Term[], operator: string, decisive: boolean): Term {
  if (terms.some((term) => isConstant(term) && isTruthy(term) === decisive)) {
    return constant(decisive);
  }
  const open = new Map(terms.filter((term) => !isConstant(term)).map((term) => [term.text, term]));
  if (!open.size) return constant(!decisive);
  return [...open.values()].reduce((left, right) => binary(left, operator, right, SURE_BOOLEAN));
}

export const all = (terms: Term[]): Term => joined(terms, '&&', false);
export const any = (terms: Term[]): Term => joined(terms, '||', true);

export function isEmpty(term: Term): Term {
  if (isConstant(term)) return constant(isMissing(term.value));
  if (term.countAnswers) return equals(term.countAnswers(), constant(0));
  return call('empty', [term], SURE_BOOLEAN);
}

/** What is known of a value that is one of two. */
function either(one: Term, other: Term): Shape {
  const present = [one, other].filter((term) => !isConstant(term) || !isMissing(term.value));
  const areClosed = present.every(({ options }) => options);
  return {
    kind: shared(present.map(({ kind }) => kind)),
    options: areClosed ? [...new Set(present.flatMap(({ options = [] }) => options))] : undefined,
  };
}

export function choose(test: Term, yes: Term, no: Term): Term {
  if (isConstant(test)) return isTruthy(test) ? yes : no;
  if (yes.text === no.text) return yes;
  return written(`${inside(test, 1)} ? ${inside(yes, 1)} : ${no.text}`, CONDITIONAL, {
    ...either(yes, no),
    isSure: yes.isSure && no.isSure,
    branches: [test, yes, no],
  });
}

export function orElse(term: Term, standIn: Term): Term {
  if (term.isSure) return term;
  if (term.value === null) return standIn;
  return binary(term, '??', standIn, { ...either(term, standIn), isSure: standIn.isSure });
}
