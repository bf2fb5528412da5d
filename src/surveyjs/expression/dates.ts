// SurveyJS's functions on dates.
import { isMissing, own } from '../../support/data.js';
import { quote } from '../problems.js';
import { toAmount } from './arithmetic.js';
import { fitValue, toNumber } from './cast.js';
import { Untranslatable } from './parse.js';
import { MISSING, NUMBER, SURE_BOOLEAN, binary, call, choose, constant } from './term.js';
import { isConstant, orElse, type Term } from './term.js';

const TODAY = call('today', [], { kind: 'date', isSure: true });
export const NOW = { ...TODAY };

/** The parts of a date are counted from this day, which was a Wednesday. */
const EPOCH_YEAR = 1000;
const EPOCH = constant('1000-01-01');
const EPOCH_WEEKDAY = 3;
const DAYS_IN_MONTH = constant(30.436875);

const plus = (term: Term, count: number): Term => binary(term, '+', constant(count), NUMBER);

function toDate(term: Term = MISSING): Term {
  if (!isConstant(term)) {
    if (!term.kind || term.kind === 'text') return { ...term, kind: 'date', options: undefined };
    if (term.kind === 'date' || term.kind === 'datetime') return term;
    throw new Untranslatable(`a ${term.kind} is used as a date`);
  }
  if (isMissing(term.value)) return MISSING;
  const day = fitValue(`${term.value}`.replaceAll('/', '-'), { kind: 'date' });
  if (!day) throw new Untranslatable(`${quote(term.value)} is no ISO date`);
  return { ...constant(day), kind: 'date', options: undefined };
}

const days = (from: Term, to: Term): Term => call('daysBetween', [from, to], NUMBER);
const years = (from: Term, to: Term): Term => call('yearsBetween', [from, to], NUMBER);

/** The nearest count of average months, less one if that many have not passed. */
function months(from: Term, to: Term): Term {
  const nearest = call('round', [binary(days(from, to), '/', DAYS_IN_MONTH)], NUMBER);
  const isShort = binary(call('addMonths', [from, nearest]), '>', to, SURE_BOOLEAN);
  return binary(nearest, '-', choose(isShort, constant(1), constant(0)), NUMBER);
}

const DISTANCES = {
  days: (from: Term, to: Term) => call('abs', [days(from, to)], NUMBER),
  months,
  years,
};
const MOVES = { days: 'addDays', months: 'addMonths', years: 'addYears' };

function byUnit<T>(table: Record<string, T>, unit: Term): T {
  const entry = own(table, `${unit.value}`);
  if (!entry) throw new Untranslatable(`dates are not counted in ${unit.text}`);
  return entry;
}

function move(date: Term, count: Term, unit = constant('days')): Term {
  const isSure = date.isSure && count.isSure;
  return call(byUnit(MOVES, unit), [date, count], { kind: date.kind, isSure });
}

/** Makes a function that gives a part of a date, or of today where there is none. */
const partOf =
  (part: (date: Term) => Term) =>
  (date = TODAY): Term => ({ ...part(orElse(toDate(date), TODAY)), isSure: true });

const yearOf = (date: Term): Term => plus(years(EPOCH, date), EPOCH_YEAR);

export const DATE_FUNCTIONS: Record<string, (...args: Term[]) => Term> = {
  today: (offset?: Term) => (offset ? move(TODAY, toAmount(offset)) : TODAY),
  currentDate: () => NOW,
  currentYear: () => partOf(yearOf)(),
  getDate: toDate,
  getYear: (date) => yearOf(toDate(date)),
  age: (born, unit = constant('years')) => byUnit(DISTANCES, unit)(toDate(born), TODAY),
  dateDiff: (from, to, unit = constant('days')) =>
    byUnit(DISTANCES, unit)(toDate(from), toDate(to)),
  diffDays: (from, to) => toAmount(DISTANCES.days(toDate(from), toDate(to))),
  dateAdd: (date, count = MISSING, unit?: Term) => move(toDate(date), toNumber(count), unit),
  year: partOf(yearOf),
  month: partOf((date) => plus(binary(months(EPOCH, date), '%', constant(12)), 1)),
  day: partOf((date) => plus(days(call('addMonths', [EPOCH, months(EPOCH, date)]), date), 1)),
  weekday: partOf((date) =>
    binary(plus(days(EPOCH, date), EPOCH_WEEKDAY), '%', constant(7), NUMBER),
  ),
};
