// Decides the decimal mark and the order of dates for a whole file. A column's own cells come first,
// then its header, the other columns, the delimiter, and last the locale. A guess is marked as one.
import { TYPES } from '../engine/definition/built-in-types.js';
import { formatNumericDay } from '../formatters/date.js';
import { formatOf } from './cells.js';
import type { Column } from './columns.js';
import { dayOrdersOf } from './formats/date.js';
import type { Habit, Reading } from './formats/format.js';
import { decimalMarksOf } from './formats/number.js';
import { dateOrderIn } from './header-notes.js';
import type { Matched } from './headers.js';
import type { SheetRecord } from './records.js';
import { firstAmbiguous, survey, textsAt, type Survey } from './survey.js';
import { between, finish, type Work } from './work.js';

/** How many rows of a column that is not imported are asked. */
const WITNESS_ROWS = 500;

const USUAL_WAYS = { decimal: decimalMarksOf, dateOrder: dayOrdersOf };
/** Spreadsheets separate with semicolons wherever the comma is the decimal mark. */
const MARK_BY_DELIMITER: Record<string, string> = { ',': '.', ';': ',' };

/** What a column that is not imported is read as, to see what it proves. */
const WITNESSES: Record<Habit, Column> = {
  decimal: { key: '', spec: { type: 'number' }, type: TYPES.number },
  dateOrder: { key: '', spec: { type: 'date' }, type: TYPES.date },
};

export interface FileCells {
  body: SheetRecord[];
  matched: Matched;
  /** How many columns the file has. */
  width: number;
  /** Nothing for a workbook, or for a file of one column. */
  delimiter: string | undefined;
  /** What the caller has said of the file. */
  given: Partial<Record<Habit, string>>;
  locale: string;
}

export interface Decision {
  reading: Reading;
  conflict?: Survey['conflict'];
  /** A cell that could mean something else, where the choice is only a guess. */
  doubt?: { habit: Habit; way: string; text: string };
}

interface Surveyed extends Survey {
  habit: Habit | undefined;
  texts: string[];
  /** The name of each of `readings`. */
  ways: string[];
  readings: Reading[];
  /** The way that its header states. */
  stated: string | undefined;
}

function* surveyColumn(column: Column, texts: string[], file: FileCells): Work<Surveyed> {
  const format = formatOf(column);
  const habit = format.habitOf?.(column);
  const stated = habit === 'dateOrder' ? dateOrderIn(column.header) : undefined;
  const told = habit && (file.given[habit] ?? stated);
  const ways = habit ? [...new Set([told ?? [], USUAL_WAYS[habit](file.locale)].flat())] : [];
  const readings = format.readings(column, file.locale, habit && ways);
  const { fitting, conflict } = yield* survey(readings, texts, format.differsOnDigits);
  const isSettled = stated && fitting[0] === readings[0];
  const left = isSettled ? [readings[0]] : fitting;
  return { habit, texts, ways, readings, stated, fitting: left, conflict };
}

const fittingWays = ({ ways, readings, fitting }: Surveyed): string[] =>
  ways.filter((_, at) => fitting.includes(readings[at]));

/** Those of `ways` that every one of some columns fits. */
const commonWays = (ways: string[], columns: Surveyed[]): string[] =>
  ways.filter((way) => columns.every((column) => fittingWays(column).includes(way)));

/** The columns that are not imported, where all that they hold is of the habit's kind. */
function witnessesOf(habit: Habit, file: FileCells): Surveyed[] {
  const top = file.body.slice(0, WITNESS_ROWS);
  // A text that looks like a date is one, but `1.2` may be a version.
  const mayTell = (column: Column | undefined): boolean =>
    !column || (habit === 'dateOrder' && column.type.writtenAs === 'text');
  const readings = formatOf(WITNESSES[habit]).readings(WITNESSES[habit], file.locale);
  const isOfKind = (text: string): boolean => !text || readings.some((read) => read(text) !== null);
  return Array.from({ length: file.width }, (_, at) => textsAt(top, at))
    .filter((texts, at) => mayTell(file.matched[at]) && texts.every(isOfKind))
    .map((texts) => finish(surveyColumn(WITNESSES[habit], texts, file)));
}

const separatorIn = (day: string): string | undefined => /\d([-./])/.exec(day)?.[1];

/** The way that the look of the file speaks for, if any. */
function hintFor(habit: Habit, text: string, { delimiter = '', locale }: FileCells): string {
  const mark = MARK_BY_DELIMITER[delimiter];
  if (habit === 'decimal') return mark;
  const [usual] = dayOrdersOf(locale);
  const separator = separatorIn(text);
  const looksLocal = separator === separatorIn(formatNumericDay('2026-12-31', locale));
  const isFromHere = looksLocal && (!mark || mark === decimalMarksOf(locale)[0]);
  // English without a region is written in both orders.
  if (isFromHere && locale !== 'en') return usual;
  return separator === '.' || mark === ',' ? 'dmy' : '';
}

interface Evidence {
  imported: Surveyed[];
  witnesses(habit: Habit): Surveyed[];
}

function* decide(own: Surveyed, evidence: Evidence, file: FileCells): Work<Decision> {
  const { habit, ways, readings, fitting, conflict, texts } = own;
  if (!habit || conflict || file.given[habit]) return { reading: fitting[0], conflict };
  const [usual] = ways;
  const open = fittingWays(own);
  if (open.length === 1 && open[0] === usual) return { reading: fitting[0] };
  const text = yield* firstAmbiguous(open.length > 1 ? fitting : readings, texts);
  if (text === undefined) return { reading: fitting[0] };

  const hint = hintFor(habit, text, file);
  const others = evidence.imported.filter((column) => column.habit === habit);
  let proven = open.length > 1 ? commonWays(open, others) : open;
  if (proven.length > 1) proven = commonWays(proven, evidence.witnesses(habit));
  // Where nothing is left, the columns contradict each other.
  const choices = proven.length ? proven : open;
  const way = choices.includes(hint) ? hint : choices[0];
  // One stray `2,5` would otherwise make thousands of a whole file's fractions.
  const isAgainstAll = habit === 'decimal' && hint === usual && way !== usual;
  const isAgainstHeader = !!own.stated && way !== own.stated;
  const isShown =
    proven.length === 1 ? !isAgainstAll : proven.length > 0 && hint === usual && way === usual;
  const isSure = isShown && !isAgainstHeader;
  return { reading: readings[ways.indexOf(way)], doubt: isSure ? undefined : { habit, way, text } };
}

/** How each of the imported columns is to be read. */
export function* decideReadings(file: FileCells): Work<Map<Column, Decision>> {
  const surveys = new Map<Column, Surveyed>();
  const { body, matched } = file;
  for (const [at, column] of matched.entries()) {
    if (!column || surveys.has(column)) continue;
    const surveying = surveyColumn(column, textsAt(body, at), file);
    surveys.set(column, yield* between(at / matched.length, (at + 1) / matched.length, surveying));
  }
  const witnesses: Partial<Record<Habit, Surveyed[]>> = {};
  const evidence: Evidence = {
    imported: [...surveys.values()],
    witnesses(habit) {
      witnesses[habit] ??= witnessesOf(habit, file);
      return witnesses[habit];
    },
  };
  const decisions = new Map<Column, Decision>();
  for (const [column, surveyed] of surveys) {
    decisions.set(column, yield* between(1, 1, decide(surveyed, evidence, file)));
  }
  return decisions;
}
