// Reads a label that several options share against those that its own row is offered.
import { isTrue } from '../engine/expression/operators.js';
import { put, type Values } from '../support/data.js';
import type { Column } from './columns.js';
import { choice } from './formats/choice.js';
import type { Reading } from './formats/format.js';
import { inRow } from './in-row.js';
import type { Problem } from './problem.js';
import { guardFormula } from './records.js';
import { PAUSE_EVERY, type Work } from './work.js';

/** Gives the value of a label, or `null`, where just these options are on offer. */
export function readingAmong(column: Column, options: readonly unknown[], locale: string): Reading {
  const spec = { ...column.spec, options };
  const [read] = choice.readings({ ...column, spec, readsByRow: false }, locale);
  return (text) => read(guardFormula(text));
}

/** A condition that the row alone cannot settle counts as `otherwise`. */
function testOf(condition: unknown, otherwise: boolean): (row: Values) => boolean {
  if (typeof condition !== 'string' && typeof condition !== 'function') {
    return () => Boolean(condition ?? otherwise);
  }
  const evaluate = inRow(condition as string);
  return (row) => {
    const result = evaluate(row);
    return result === undefined ? otherwise : isTrue(result);
  };
}

function readerByRow(column: Column, locale: string): (row: Values) => Reading {
  const options: { visible?: unknown; disabled?: unknown }[] = column.spec.options;
  const tests = options.map((option) => ({
    isVisible: testOf(option?.visible, true),
    isDisabled: testOf(option?.disabled, false),
  }));
  const readings = new Map<string, Reading>();
  return (row) => {
    const outcomes = tests.map(({ isVisible, isDisabled }) => isVisible(row) && !isDisabled(row));
    const key = outcomes.map(Number).join('');
    const offered = options.filter((_, at) => outcomes[at]);
    const reading = readings.get(key) ?? readingAmong(column, offered, locale);
    readings.set(key, reading);
    return reading;
  };
}

export const hasConditionalOptions = ({ spec: { options } }: Column): boolean =>
  Array.isArray(options) &&
  options.some((option) =>
    [option?.visible, option?.disabled].some((one) => /string|function/.test(typeof one)),
  );

/** Gives the unreadable labels a second reading, and returns the problems that are left. */
export function* readByRow(
  rows: Values[],
  columns: readonly Column[],
  problems: Problem[],
  locale: string,
): Work<Problem[]> {
  const conditional = columns.filter((one) => hasConditionalOptions(one) && !one.readsByRow);
  const readers = new Map(conditional.map((column) => [column.key, readerByRow(column, locale)]));
  const left: Problem[] = [];
  for (const [done, problem] of problems.entries()) {
    if (done % PAUSE_EVERY === 0) yield done / problems.length;
    const { index = -1, column = '' } = problem;
    const row = rows[index];
    const value = row && readers.get(column)?.(row)(`${row[column]}`);
    if (value == null) left.push(problem);
    else put(row, column, value);
  }
  return left;
}
