// Picks the format of a column's cells by what its type declares.
import { isMissing } from '../support/data.js';
import { UNKNOWN_TYPE, isBuiltIn, type Column } from './columns.js';
import { boolean } from './formats/boolean.js';
import { choice } from './formats/choice.js';
import { date } from './formats/date.js';
import { writeText, type CellFormat } from './formats/format.js';
import { inferred } from './formats/inferred.js';
import { number } from './formats/number.js';
import { text, textOrJson } from './formats/text.js';

const WRITTEN_AS = { text, number, date, boolean, choice };

export function formatOf(column: Column): CellFormat {
  const { writtenAs } = column.type;
  if (writtenAs) return WRITTEN_AS[writtenAs];
  // The other built-in types hold a structure, or anything at all, so there is nothing to infer.
  // Nor is there without the type.
  return isBuiltIn(column) || column.type === UNKNOWN_TYPE ? textOrJson : inferred;
}

export function writerOf(column: Column, locale: string): (value: unknown) => string {
  const write = formatOf(column).writer(column, locale);
  return (value) => (isMissing(value) ? '' : (write(value) ?? writeText(value)));
}
