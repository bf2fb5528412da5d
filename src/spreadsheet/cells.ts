// Picks the format of a column's cells by what its type declares.
import { anything } from '../engine/definition/field-type.js';
import { isMissing } from '../support/data.js';
import { UNKNOWN_TYPE, holdsArray, isBuiltIn, type Column } from './columns.js';
import { boolean } from './formats/boolean.js';
import { choice } from './formats/choice.js';
import { date } from './formats/date.js';
import { dates } from './formats/dates.js';
import { writeText, type CellFormat } from './formats/format.js';
import { inferred } from './formats/inferred.js';
import { number } from './formats/number.js';
import { text, textOrJson } from './formats/text.js';

const WRITTEN_AS = { text, number, date, dates, boolean, choice };

export function formatOf(column: Column): CellFormat {
  const { writtenAs } = column.type;
  if (writtenAs) return WRITTEN_AS[writtenAs];
  // The `accepts` of a built-in type that holds a structure, or anything at all, has nothing to
  // tell. Nor has that of a type that is not known.
  const isOpaque = !!column.type.shape || holdsArray(column) || column.type.accepts === anything;
  return isOpaque && (isBuiltIn(column) || column.type === UNKNOWN_TYPE) ? textOrJson : inferred;
}

export function writerOf(column: Column, locale: string): (value: unknown) => string {
  const write = formatOf(column).writer(column, locale);
  return (value) => (isMissing(value) ? '' : (write(value) ?? writeText(value)));
}
