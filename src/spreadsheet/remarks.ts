// Says what was guessed or left out in a column whose cells could all be read.
import { formatDateValue, isDateValue } from '../engine/rules/date.js';
import { formatNumber } from '../formatters/number.js';
import { formatOf } from './cells.js';
import { labelOf, type Column } from './columns.js';
import { asText, type Remark } from './formats/format.js';
import type { Decision } from './habits.js';
import { shorten, type Problem } from './problem.js';
import { say } from './strings.js';

const PERCENT = { style: 'percent', useGrouping: false, maximumFractionDigits: 20 } as const;

/** With no grouping and with the month by name, or it would be as doubtful as its cell. */
function spellOut(value: unknown, { spec }: Column, locale: string): string {
  if (typeof value === 'number') {
    return formatNumber(value, locale, spec.format?.style === 'percent' ? PERCENT : undefined);
  }
  const isDate = typeof value === 'string' && isDateValue(value, spec.mode);
  return isDate ? formatDateValue(value, locale) : asText(value);
}

/** @param texts - Gives its cells that were read from their text. */
export function* remarksOn(
  column: Column,
  texts: () => string[],
  { reading, doubt }: Decision,
  locale: string,
): Iterable<Problem> {
  const remarks: (Remark | undefined)[] = [
    doubt && { key: 'sheet.doubt', text: doubt.text },
    formatOf(column).remarkOn?.(column, texts(), reading),
  ];
  for (const remark of remarks) {
    if (!remark) continue;
    const value = spellOut(reading(remark.text), column, locale);
    const params = { column: labelOf(column, locale), text: shorten(remark.text), value };
    yield { message: say(remark.key, locale, params), column: column.key };
  }
}
