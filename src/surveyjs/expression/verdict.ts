// Says when a whole condition holds. SurveyJS does not go by whether its result is truthy: `{name}`
// alone shows nothing, and locks nothing, unless the answer is a boolean.
import { toNumber } from './cast.js';
import { passes } from './compare.js';
import { remark, type Context } from './context.js';
import { asRead } from './loose.js';
import type { Syntax } from './parse.js';
import { FALSE, all, any, choose, constant, equals, isConstant, not, type Term } from './term.js';

const isJunction = (syntax: Syntax): syntax is Extract<Syntax, { kind: 'binary' }> =>
  syntax.kind === 'binary' && (syntax.operator === 'and' || syntax.operator === 'or');

/** Whether all that it joins is a boolean, so that truth is all there is to it. */
function isPlain(syntax: Syntax, context: Context, mayMiss: boolean): boolean {
  if (isJunction(syntax)) {
    return isPlain(syntax.left, context, mayMiss) && isPlain(syntax.right, context, mayMiss);
  }
  const { kind, isSure, options } = context.value(syntax, context);
  // What the application gives is taken for a boolean.
  return (kind === 'boolean' || !(kind ?? options)) && (mayMiss || !!isSure);
}

function isOneOf(term: Term, results: unknown[], context: Context): Term {
  if (isConstant(term)) return constant(results.includes(term.value));
  if (term.kind === 'boolean' && term.isSure) return results[0] ? term : not(term);
  if (term.options) return passes(term, (option) => results.includes(asRead(option)));
  if (term.kind === 'boolean' || !term.kind) return equals(term, constant(results[0]));
  if (results.includes(1)) return equals(toNumber(term), constant(1));
  remark(context, `${term.text} is never ${results[0]}`);
  return FALSE;
}

/** Whether an expression gives one of some results, the first of which is a boolean. */
function gives(syntax: Syntax, results: unknown[], context: Context): Term {
  if (!isJunction(syntax)) return isOneOf(context.value(syntax, context), results, context);
  const isTruthy = context.test(syntax.left, context);
  const right = gives(syntax.right, results, context);
  // As in JavaScript, the result is the left side where that decides.
  const goesOn = syntax.operator === 'and' ? isTruthy : not(isTruthy);
  if ((syntax.operator === 'and') === results[0]) return all([goesOn, right]);
  const left = gives(syntax.left, results, context);
  if (left.value === false) return all([goesOn, right]);
  return left.text === not(goesOn).text ? any([left, right]) : choose(goesOn, right, left);
}

export function verdictOn(context: Context): Term {
  const { syntax, holdsFor } = context.formula;
  if (isPlain(syntax, context, holdsFor !== 'allButFalse')) return context.test(syntax, context);
  if (holdsFor === 'allButFalse') return not(gives(syntax, [false], context));
  return gives(syntax, holdsFor ? [true] : [true, 1], context);
}
