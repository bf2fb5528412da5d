// Says SurveyJS's comparisons, which convert types and ignore case, with Formloom's strict ones.
import { isMissing, toArray } from '../../support/data.js';
import { quote } from '../problems.js';
import { fitValue, isNumeric, toFolded, toNumber, toText } from './cast.js';
import { NOW } from './dates.js';
import { areEqual, asRead, holds } from './loose.js';
import { Untranslatable } from './parse.js';
import { FALSE, NUMBER, SURE_BOOLEAN, SURE_NUMBER, TRUE, all, any, binary, call } from './term.js';
import { constant, equals, isConstant, isEmpty, isMoment, not, orElse } from './term.js';
import type { Term } from './term.js';

const includes = (whole: Term, part: Term): Term => call('includes', [whole, part], SURE_BOOLEAN);

const lengthOf = (list: Term): Term => call('len', [list], SURE_NUMBER);

const optionsOf = (term: Term): readonly unknown[] | undefined =>
  term.options ?? (term.kind === 'boolean' ? [true, false] : undefined);

function isAmong(term: Term, values: readonly unknown[]): Term {
  if (values.length !== 1) return values.length ? includes(constant(values), term) : FALSE;
  if (term.kind === 'boolean' && term.isSure) return values[0] ? term : not(term);
  return equals(term, constant(values[0]));
}

/** Tries a test on all that a term can be, and names the values that pass. */
export function passes(term: Term, test: (value: unknown) => boolean): Term {
  const options = optionsOf(term) ?? [];
  const failing = options.filter((option) => !test(option));
  if (test(null)) return not(isAmong(term, failing));
  return isAmong(term, options.filter(test));
}

/** A term as a test. SurveyJS takes an option such as `'0'` or `'false'` for false. */
export function truthOf(term: Term): Term {
  if (term.countAnswers) return not(isEmpty(term));
  const misleads = term.options?.some((option) => !!option !== !!asRead(option));
  return misleads ? passes(term, (value) => !!asRead(value)) : term;
}

function momentFor(term: Term, other: Term): Term {
  if (!isConstant(term)) return term;
  const value = fitValue(term.value, { kind: other.kind });
  if (value === undefined) throw new Untranslatable(`${quote(term.value)} is no ISO ${other.kind}`);
  return constant(value);
}

const atMidnight = (term: Term): Term =>
  term.kind === 'date'
    ? { ...binary(term, '+', constant('T00:00')), kind: 'datetime', isSure: term.isSure }
    : term;

/** Two terms as ones of the same kind, where either is a date or a time. */
function asMoments(a: Term, b: Term): [Term, Term] {
  const kinds = [a, b].map((term) => (isConstant(term) ? undefined : term.kind));
  if (kinds.includes('date') && kinds.includes('datetime')) {
    // No expression knows the time of day, so "now" is compared by the day.
    if (a === NOW || b === NOW) return [call('daysBetween', [b, a], NUMBER), constant(0)];
    return [atMidnight(a), atMidnight(b)];
  }
  const [moment, other] = isMoment(a) ? [a, b] : [b, a];
  if (!isConstant(other) && ![undefined, 'text', moment.kind].includes(other.kind)) {
    throw new Untranslatable(`a ${moment.kind} is compared with a ${other.kind}`);
  }
  return [momentFor(a, b), momentFor(b, a)];
}

function listsAreEqual(list: Term, other: Term): Term {
  if (other.kind && other.kind !== 'list') {
    return isConstant(other) ? FALSE : all([isEmpty(list), isEmpty(other)]);
  }
  if (list.isOrdered && isConstant(other)) {
    const order = fitValue(other.value, list);
    return order ? equals(list, constant(order)) : FALSE;
  }
  if (list.isOrdered || (!other.parts && !list.item?.options)) return equals(list, other);
  const length = other.parts ? constant(other.parts.length) : lengthOf(other);
  return all([equals(lengthOf(list), length), contains(list, other)]);
}

/** Whether each option of one is the same as the option of the other that it passes for. */
const areAlike = ({ options: ones }: Term, { options: others }: Term): boolean =>
  !!ones &&
  !!others &&
  ones.length * others.length < 100_000 &&
  ones.every((one) => others.every((other) => one === other || !areEqual(one, other)));

function isEqual(a: Term, b: Term): Term {
  if (isConstant(a)) return isEqual(b, a);
  if (isConstant(b) && isMissing(b.value)) return isEmpty(a);
  if (a.kind === 'list') return listsAreEqual(a, b);
  if (b.kind === 'list') return isConstant(b) && a.kind ? FALSE : listsAreEqual(b, a);
  if (isMoment(a) || isMoment(b)) return equals(...asMoments(a, b));
  const kinds = [a.kind, b.kind];
  const isPlain = a.kind === b.kind && (a.kind !== 'text' || areAlike(a, b));
  if (isPlain && (a.kind || !a.options)) return equals(a, b);
  if (kinds.includes('object')) return FALSE;
  if (kinds.includes('boolean') && kinds.includes(undefined)) return equals(a, b);
  if (!kinds.includes('number')) return equals(toFolded(a), toFolded(b));
  const areSame = equals(toNumber(a), toNumber(b));
  // Text that spells no number would be equal to a missing one.
  return a.isSure || b.isSure ? areSame : all([areSame, equals(isEmpty(a), isEmpty(b))]);
}

function asOrdered(a: Term, b: Term): [Term, Term] {
  if (isMoment(a) || isMoment(b)) return asMoments(a, b);
  const isCount = (term: Term): boolean => isNumeric(term) || term.kind === 'boolean';
  if (isCount(a) || isCount(b)) return [toNumber(a), toNumber(b)];
  if ([a, b].some(({ kind }) => kind === 'list' || kind === 'object')) {
    throw new Untranslatable('lists and groups have no order');
  }
  if (isConstant(a) || isConstant(b)) return [a, b];
  return [orElse(toNumber(a), a), orElse(toNumber(b), b)];
}

function isInOrder(operator: string, a: Term, b: Term): Term {
  const allowsEqual = operator.endsWith('=');
  if (a.value === null || b.value === null) return allowsEqual ? isEqual(a, b) : FALSE;
  const [left, right] = asOrdered(a, b);
  const inOrder = binary(left, operator, right, SURE_BOOLEAN);
  // Two missing values are equal.
  const mayBothMiss = allowsEqual && !a.isSure && !b.isSure;
  return mayBothMiss ? any([inOrder, all([isEmpty(a), isEmpty(b)])]) : inOrder;
}

function hasItem(list: Term, part: Term): Term {
  if (list.parts) return any(list.parts.map((item) => compare('=', part, item)));
  const { options, kind } = list.item ?? {};
  if (!isConstant(part)) {
    if (kind === 'number') return includes(list, toNumber(part));
    return includes(list, kind === 'text' && part.kind !== 'text' ? toText(part) : part);
  }
  const spellings = options?.filter((option) => areEqual(option, part.value)) ?? [
    fitValue(part.value, { kind }),
  ];
  const present = spellings.filter((value) => !isMissing(value));
  return any(present.map((value) => includes(list, constant(value))));
}

/** For each option that a list may hold: whether it does, and whether another list does. */
function overlap(list: Term, other: Term): [inList: Term, inOther: Term][] {
  const options = list.item?.options;
  if (!options) throw new Untranslatable('two lists are compared whose items are not known');
  return options.map(constant).map((option) => [hasItem(list, option), hasItem(other, option)]);
}

function contains(whole: Term, part: Term): Term {
  if (whole.kind === 'object') throw new Untranslatable('a group is searched');
  if (whole.kind === 'list') {
    if (part.kind !== 'list') return hasItem(whole, part);
    if (part.parts) return all(part.parts.map((item) => hasItem(whole, item)));
    return all(overlap(part, whole).map(([inPart, inWhole]) => any([not(inPart), inWhole])));
  }
  if (part.parts?.length === 1) return contains(whole, part.parts[0]);
  // What the application gives may be a list or text.
  if (!whole.kind) return all((part.parts ?? [part]).map((one) => includes(whole, one)));
  const isInside = includes(toFolded(whole, false), toFolded(part, false));
  return all([part.isSure ? TRUE : not(isEmpty(part)), isInside]);
}

function isAnyOf(a: Term, b: Term): Term {
  if (isConstant(b) && isMissing(b.value)) return TRUE;
  if (a.kind !== 'list') {
    if (a.kind || !b.parts) return contains(b, a);
    return any(b.parts.flatMap((item) => [compare('=', a, item), includes(a, item)]));
  }
  if (b.parts) return any(b.parts.map((item) => hasItem(a, item)));
  if (b.kind !== 'list') return any([isEmpty(b), hasItem(a, b)]);
  return any([isEmpty(b), ...overlap(a.parts ? b : a, a.parts ? a : b).map(all)]);
}

const hasAllOf = (a: Term, b: Term): Term =>
  b.parts ? all(b.parts.map((item) => contains(a, item))) : contains(a, b);

const OPPOSITES: Record<string, string> = { '!=': '=', notcontains: 'contains', noneof: 'anyof' };

const TESTS: Record<string, (a: Term, b: Term) => Term> = {
  '=': isEqual,
  contains,
  anyof: isAnyOf,
  allof: hasAllOf,
};

/** A number or a boolean in quotes compares as one without. */
const unquoted = (term: Term): Term =>
  term.kind === 'text' && isConstant(term) ? constant(asRead(term.value)) : term;

export function compare(operator: string, left: Term, right: Term): Term {
  if (OPPOSITES[operator]) return not(compare(OPPOSITES[operator], left, right));
  const isSearch = ['contains', 'allof'].includes(operator) && left.kind === 'text';
  const [a, b] = isSearch ? [left, right] : [unquoted(left), unquoted(right)];
  if (isConstant(a) && isConstant(b)) return constant(holds(operator, a.value, b.value));
  const test = TESTS[operator];
  const [open, fixed] = isConstant(a) ? [b, a] : [a, b];
  // A bound on numbers reads better than a list of those within it.
  const isBound = !test && fixed.kind === 'number' && open.kind !== 'boolean' && isNumeric(open);
  if (isConstant(fixed) && optionsOf(open) && !isBound && toArray(fixed.value).length) {
    return passes(open, (value) =>
      open === a ? holds(operator, value, b.value) : holds(operator, a.value, value),
    );
  }
  return test ? test(a, b) : isInOrder(operator, a, b);
}
