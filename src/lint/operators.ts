// Checks what the operators of an expression are given, and tells what they give.
import { isDateValue } from '../engine/rules/date.js';
import { isMissing } from '../support/data.js';
import { optionProblem } from './options.js';
import type { Report } from './problems.js';
import { describeValue, oneOf, storedAs, UNKNOWN, type Value } from './values.js';
import { show } from './wording.js';

/** Dates order as text, so the start of one will do: `born < '2000'`. */
const START_OF_DATE = /^\d{4}(-\d\d){0,2}(T[\d:.]*)?$/;
const START_OF_TIME = /^\d\d(:[\d:.]*)?$/;

const isMoment = ({ kind }: Value): boolean => kind === 'date' || kind === 'time';

const modeOf = ({ field, kind }: Value): string => field?.spec.mode ?? kind;

const differInKind = (a: Value, b: Value): boolean =>
  !!a.kind && !!b.kind && storedAs(a.kind) !== storedAs(b.kind);

/** Reports each literal of `given` that `target` can never hold. */
export function checkConstants(target: Value, given: Value, report: Report): boolean {
  const { field, kind } = target;
  const mode = kind === 'time' ? 'time' : field?.spec.mode;
  const problems = (given.constants ?? []).flatMap((constant) => {
    if (
      isMoment(target) &&
      typeof constant === 'string' &&
      constant &&
      !isDateValue(constant, mode)
    ) {
      return `${show(constant)} is not a ${mode ?? 'date'} in ISO form`;
    }
    const problem = field && optionProblem(field, constant);
    return problem ? `for ${field.pattern}, ${show(constant)} ${problem}` : [];
  });
  problems.forEach((problem) => report(problem));
  return problems.length > 0;
}

/** Reports two values that can never be equal. */
export function checkEquality(left: Value, right: Value, report: Report): void {
  if (checkConstants(left, right, report) || checkConstants(right, left, report)) return;
  if (isMoment(left) && isMoment(right) && modeOf(left) !== modeOf(right)) {
    return report(`a ${modeOf(left)} never equals a ${modeOf(right)}`);
  }
  if (!differInKind(left, right)) return;
  const advice =
    left.kind === 'list' || right.kind === 'list' ? ': use includes() to look in a list' : '';
  report(`${describeValue(left)} never equals ${describeValue(right)}${advice}`);
}

function checkDateBound({ kind }: Value, bound: Value, report: Report): void {
  if (kind !== 'date' && kind !== 'time') return;
  const shape = kind === 'date' ? START_OF_DATE : START_OF_TIME;
  for (const constant of bound.constants ?? []) {
    const text = `${constant}`;
    const isUnrealDay = kind === 'date' && text.length === 10 && !isDateValue(text);
    if (!isMissing(constant) && (!shape.test(text) || isUnrealDay)) {
      report(`${show(constant)} is not a ${kind} in ISO form`);
    }
  }
}

function checkOrdering(operator: string, left: Value, right: Value, report: Report): void {
  const hasNoOrder = ({ kind }: Value): boolean =>
    kind === 'boolean' || kind === 'list' || kind === 'object';
  const isDateAndTime = isMoment(left) && isMoment(right) && left.kind !== right.kind;
  if (differInKind(left, right) || isDateAndTime || hasNoOrder(left) || hasNoOrder(right)) {
    return report(
      `"${operator}" cannot compare ${describeValue(left)} with ${describeValue(right)}`,
    );
  }
  checkDateBound(left, right, report);
  checkDateBound(right, left, report);
}

/** Reports an operand of arithmetic that is no number. */
export function checkAmount(operator: string, operand: Value, report: Report): void {
  if (!operand.kind || operand.kind === 'number') return;
  const advice =
    operand.kind === 'date' ? ': daysBetween() and yearsBetween() measure between dates' : '';
  report(`"${operator}" does no arithmetic on ${describeValue(operand)}${advice}`);
}

/** `+` adds numbers, and joins text to any text, number or date. */
function checkPlus(left: Value, right: Value, report: Report): Value {
  const operands = [left, right];
  const mayJoin = operands.some(({ kind }) => !kind || kind === 'text');
  const faulty = operands.filter(
    (operand) => !(mayJoin && (operand.kind === 'text' || isMoment(operand))),
  );
  faulty.forEach((operand) => checkAmount('+', operand, report));
  if (operands.some(({ kind }) => kind === 'text')) return { kind: 'text' };
  return operands.every(({ kind }) => kind === 'number') ? { kind: 'number' } : UNKNOWN;
}

export function checkOperator(operator: string, left: Value, right: Value, report: Report): Value {
  switch (operator) {
    case '??':
      return oneOf([left, right]);
    case '||':
    case '&&':
      return { kind: 'boolean' };
    case '==':
    case '!=':
      checkEquality(left, right, report);
      return { kind: 'boolean' };
    case '<':
    case '<=':
    case '>':
    case '>=':
      checkOrdering(operator, left, right, report);
      return { kind: 'boolean' };
    case '+':
      return checkPlus(left, right, report);
    default:
      checkAmount(operator, left, report);
      checkAmount(operator, right, report);
      return { kind: 'number' };
  }
}
