// SurveyJS's functions that need only the values of their arguments.
import { toAmount } from './arithmetic.js';
import { toNumber } from './cast.js';
import { DATE_FUNCTIONS } from './dates.js';
import { MISSING, NUMBER, SURE_BOOLEAN, SURE_NUMBER, binary, call, choose } from './term.js';
import { constant, isMoment, orElse, type Term } from './term.js';
import { Untranslatable } from './parse.js';
import { compare } from './compare.js';

/** Formloom's functions skip text in a list, so options that spell numbers are named one by one. */
function amountsIn(term: Term): Term[] {
  if (term.kind !== 'list') return [toNumber(term)];
  if (term.parts) return term.parts.flatMap(amountsIn);
  const { kind, options } = term.item ?? {};
  if (!kind || kind === 'number') return [term];
  if (!options) throw new Untranslatable('a list of text is used as numbers');
  return options
    .map(constant)
    .map((option) => choose(compare('contains', term, option), toNumber(option), MISSING));
}

const amounts = (args: Term[]): Term[] => (args.length ? args.flatMap(amountsIn) : [MISSING]);

const extreme =
  (name: string) =>
  (...args: Term[]): Term => {
    const moment = args.find(isMoment);
    if (!moment) return call(name, amounts(args), NUMBER);
    return call(name, args, { kind: moment.kind });
  };

function truncate(value = MISSING, places?: Term): Term {
  const scale = places && call('pow', [constant(10), toAmount(places)]);
  const number = toNumber(value);
  const scaled = scale ? binary(number, '*', scale) : number;
  const isNegative = binary(number, '<', constant(0), SURE_BOOLEAN);
  const whole = choose(isNegative, call('ceil', [scaled], NUMBER), call('floor', [scaled], NUMBER));
  return scale ? binary(whole, '/', scale, NUMBER) : whole;
}

export const FUNCTIONS: Record<string, (...args: Term[]) => Term> = {
  ...DATE_FUNCTIONS,
  sum: (...args) => call('sum', amounts(args), SURE_NUMBER),
  avg: (...args) => orElse(call('avg', amounts(args), NUMBER), constant(0)),
  count: (...args) => call('count', args.length ? args : [MISSING], SURE_NUMBER),
  min: extreme('min'),
  max: extreme('max'),
  round(value = MISSING, places?: Term) {
    const args = places ? [toNumber(value), toAmount(places)] : [toNumber(value)];
    return call('round', args, { kind: 'number', isSure: args[0].isSure });
  },
  trunc: truncate,
  isDisplayMode: () => constant(false),
};
