// Translates a SurveyJS expression into one of Formloom's, for the field that is to hold it.
import { functionNamesWith } from '../../engine/expression/compile.js';
import { parseExpression } from '../../engine/expression/parse.js';
import { isMissing, own } from '../../support/data.js';
import type { Field, Formula, Scope, Survey } from '../model.js';
import { quote } from '../problems.js';
import type { Source } from '../source.js';
import type { Reader } from './address.js';
import { calculate } from './arithmetic.js';
import { compare, truthOf } from './compare.js';
import { remark, type Context } from './context.js';
import { FUNCTIONS } from './functions.js';
import { LOOKUPS } from './lookups.js';
import { Untranslatable, parse, valueSyntax, type Syntax } from './parse.js';
import { readName } from './read.js';
import { MISSING, all, any, choose, constant, isConstant, isEmpty, listOf, not } from './term.js';
import type { Term } from './term.js';
import { verdictOn } from './verdict.js';

type Of<Kind> = Extract<Syntax, { kind: Kind }>;

const FUNCTION_NAMES = functionNamesWith(undefined);

/** The functions of SurveyJS's own that have no counterpart. */
const UNMATCHED = ['isContainerReady', 'propertyValue', 'substring'];

function translateCall({ name, args }: Of<'call'>, context: Context): Term {
  if (name === 'iif' && args.length > 1) {
    const [yes, no = MISSING] = args.slice(1).map((arg) => value(arg, context));
    return choose(test(args[0], context), yes, no);
  }
  const lookUp = own(LOOKUPS, name);
  if (lookUp) return lookUp(args, context);
  const apply = own(FUNCTIONS, name);
  if (apply) return apply(...args.map((arg) => value(arg, context)));
  if (UNMATCHED.includes(name)) throw new Untranslatable(`Formloom has no function like ${name}()`);
  // So it does in SurveyJS until the application registers it. A validator then lets nothing by.
  remark(context, `the function ${name}() is not known, and gives a missing value`);
  return MISSING;
}

function translateBinary(syntax: Of<'binary'>, context: Context): Term {
  const { operator } = syntax;
  const [left, right] = [value(syntax.left, context), value(syntax.right, context)];
  if (operator === 'and') return all([truthOf(left), truthOf(right)]);
  if (operator === 'or') {
    // As in JavaScript, "or" can give a stand-in.
    const isTest = left.kind === 'boolean' || right.kind === 'boolean';
    return isTest ? any([truthOf(left), truthOf(right)]) : choose(truthOf(left), left, right);
  }
  if ('+-*/%^'.includes(operator)) return calculate(operator, left, right);
  const result = compare(operator, left, right);
  const [open, fixed] = isConstant(left) ? [right, left] : [left, right];
  const isWritten = [syntax.left, syntax.right].some(
    ({ kind }) => kind === 'value' || kind === 'list',
  );
  if (isWritten && isConstant(result) && !isConstant(open) && !isMissing(fixed.value)) {
    remark(context, `a comparison with ${fixed.text} is ${result.text} whatever the answer`);
  }
  return result;
}

function value(syntax: Syntax, context: Context): Term {
  switch (syntax.kind) {
    case 'value':
      return constant(syntax.value);
    case 'name':
      return readName(syntax.name, context);
    case 'list':
      return listOf(syntax.items.map((item) => value(item, context)));
    case 'call':
      return translateCall(syntax, context);
    case 'binary':
      return translateBinary(syntax, context);
    case 'not':
      return not(test(syntax.operand, context));
    case 'empty':
      return isEmpty(value(syntax.operand, context));
    case 'notempty':
      return not(isEmpty(value(syntax.operand, context)));
  }
}

function test(syntax: Syntax, context: Context): Term {
  if (syntax.kind !== 'binary' || !['and', 'or'].includes(syntax.operator)) {
    return truthOf(value(syntax, context));
  }
  const sides = [test(syntax.left, context), test(syntax.right, context)];
  return syntax.operator === 'or' ? any(sides) : all(sides);
}

/** Does some work on an expression. Where that has no counterpart, reports it and gives nothing. */
function attempt<T>(
  { source, title, text }: Omit<Formula, 'syntax'>,
  work: () => T,
): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    source.report(`${title} is left out: ${error.message}${text ? `, in ${quote(text)}` : ''}`);
    return undefined;
  }
}

function checked(term: Term): Term {
  try {
    parseExpression(term.text, FUNCTION_NAMES);
    return term;
  } catch {
    throw new Untranslatable('it nests too deep');
  }
}

export function contextFor(survey: Survey, formula: Formula, reader: Reader): Context {
  return { survey, formula, reader, rows: new Map(), unfolding: [], value, test };
}

/** Translates a formula, or does other work in its context. */
export function translate(
  survey: Survey,
  formula: Formula,
  reader: Reader,
  work = (context: Context): Term => value(formula.syntax, context),
): Term | undefined {
  return attempt(formula, () => checked(work(contextFor(survey, formula, reader))));
}

/** @param unanswered - A field that is taken to have no answer. */
export const translateTest = (
  survey: Survey,
  formula: Formula,
  reader: Reader,
  unanswered?: Field,
): Term | undefined =>
  translate(survey, formula, reader, (context) =>
    verdictOn({ ...context, isUnanswered: (field) => field === unanswered }),
  );

/** Whether all of some conditions hold. One that has no counterpart is taken to. */
export const translateAll = (survey: Survey, formulas: Formula[], reader: Reader): Term =>
  all(formulas.flatMap((formula) => translateTest(survey, formula, reader) ?? []));

export function parseFormula(
  text: string,
  name: string,
  source: Source,
  scope: Scope,
): Formula | undefined {
  const origin = { scope, source, title: `"${name}"`, text };
  const syntax = attempt(origin, () => parse(text));
  return syntax && { ...origin, syntax };
}

/** The expression in a property. */
export function formulaIn(source: Source, name: string, scope: Scope): Formula | undefined {
  const text = source.text(name);
  return text?.trim() ? parseFormula(text, name, source, scope) : undefined;
}

export const fixedFormula = (
  given: unknown,
  name: string,
  source: Source,
  scope: Scope,
): Formula => ({
  syntax: valueSyntax(given),
  scope,
  source,
  title: `"${name}"`,
});

/** A term as a condition of the definition, which is left out where it is as `usual`. */
export function toCondition(term: Term, usual: boolean): string | boolean | undefined {
  if (!isConstant(term)) return term.text;
  return !not(term).value === usual ? undefined : !usual;
}
