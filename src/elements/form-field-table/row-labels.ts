// Turns labels into values and back, in a column whose options differ from row to row. Only a cell
// that is in its row knows its options, and a source may take a while to give them.
import { firstValueFrom } from 'rxjs';
import type { Field, Option } from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import type { Column } from '../../spreadsheet/columns.js';
import { splitList } from '../../spreadsheet/formats/choice.js';
import type { Reading } from '../../spreadsheet/formats/format.js';
import { hasConditionalOptions, readingAmong } from '../../spreadsheet/row-options.js';
import { isRecord, same } from '../../support/data.js';
import type { Sheet } from './sheet.js';

/** How many rows from the top give their options to a workbook's drop-down. */
const SAMPLED_ROWS = 200;

/** A cell that holds a label in place of its value. */
interface Waiting {
  cell: Field;
  text: string;
}

const columnOfCell = ({ key, spec, traits }: Field): Column => ({ key, spec, type: traits });

/** Whether its options hang on conditions, come from other answers, or are loaded. */
export function hasRowOptions(column: Column): boolean {
  const { options } = column.spec;
  if (column.type.writtenAs !== 'choice' || !options) return false;
  return !Array.isArray(options) || hasConditionalOptions(column);
}

/** Rows that are offered the same options share the list, and so its reading. */
const readings = new WeakMap<readonly Option[], Reading>();

function readAmong(options: readonly Option[], { cell, text }: Waiting): unknown {
  let reading = readings.get(options);
  if (!reading) {
    const column = columnOfCell(cell);
    const enabled = options.filter(({ disabled }) => !disabled);
    const [first, second] = [enabled, options].map((some) =>
      readingAmong(column, some, cell.form.locale),
    );
    reading = (label) => first(label) ?? second(label);
    // An empty list is shared by every column.
    if (options.length) readings.set(options, reading);
  }
  return reading(text);
}

/** The answer of a cell by its labels, unless its own row would read those as another answer. */
export function labelsIn(cell: Field): unknown {
  const value = cell.plainValue;
  const labels = cell.selectedOptions.map(({ label }) => label);
  const read = readAmong(cell.options, { cell, text: labels.join('\n') });
  const isReadBack = read === null ? cell.remote : same(read, value);
  if (!isReadBack) return value;
  return Array.isArray(value) ? labels : labels[0];
}

/** A column with the labels that its rows are offered as a plain list, for a drop-down. */
export function withOfferedLabels(sheet: Sheet, column: Column): Column {
  if (!hasRowOptions(column)) return column;
  const { options } = column.spec;
  const length = Array.isArray(options) ? 0 : Math.min(sheet.total, SAMPLED_ROWS);
  const cells = Array.from({ length }, (_, index) => sheet.cellByKey(index, column.key));
  const lists = new Set(cells.flatMap((cell) => (cell.remote ? [] : [cell.options])));
  const offered = Array.isArray(options) ? options : [...lists].flat();
  const labels = offered.map((option) => {
    const label = localize(option?.label, sheet.form.locale);
    return label || `${isRecord(option) ? option.value : option}`;
  });
  return { ...column, readsByRow: true, spec: { ...column.spec, options: [...new Set(labels)] } };
}

/**
 * Gives each cell that can be read its value, and returns the others. All are read before any is
 * written, since to read one settles the form. A value may bring the options of the next column.
 */
function settle(waiting: Waiting[]): Waiting[] {
  const values = waiting.map((one) =>
    one.cell.state === 'ready' ? readAmong(one.cell.options, one) : null,
  );
  // A later column is read once those before it have their values.
  const key = waiting.find((_, at) => values[at] !== null)?.cell.key;
  if (key === undefined) return waiting;
  const isRead = ({ cell }: Waiting, at: number): boolean =>
    cell.key === key && values[at] !== null;
  for (const [at, one] of waiting.entries()) if (isRead(one, at)) one.cell.set(values[at]);
  return settle(waiting.filter((one, at) => !isRead(one, at)));
}

/** Whether it has not been edited or undone meanwhile. A removed cell counts as hidden. */
const isUnchanged = ({ cell, text }: Waiting): boolean => cell.plainValue === text && !cell.hidden;

/** A search on a server shows only some of its options, so it is asked for each label. */
async function search(one: Waiting): Promise<unknown> {
  const { cell, text } = one;
  const found: Option[] = [];
  for (const label of cell.spec.multiple ? splitList(text) : [text]) {
    // After a failure the label stays, and is flagged as no option.
    found.push(...(await firstValueFrom(cell.search(label)).catch(() => [])));
  }
  return readAmong(found, one);
}

async function searchAll(waiting: Waiting[]): Promise<Map<Waiting, unknown>> {
  const asked = new Map<unknown, Map<string, unknown>>();
  const values = new Map<Waiting, unknown>();
  for (const one of waiting) {
    const { cell, text } = one;
    const answers = asked.get(cell.options) ?? new Map<string, unknown>();
    asked.set(cell.options, answers);
    if (!answers.has(text)) answers.set(text, await search(one));
    if (answers.get(text) !== null) values.set(one, answers.get(text));
  }
  return values;
}

const isLoading = ({ cell }: Waiting): boolean => cell.state === 'loading';

/** Resolves soon after the form's next change, so that many loads are taken up together. */
const nextChange = ({ form }: Sheet): Promise<void> =>
  new Promise((resolve) => {
    const stop = form.subscribe(() => {
      stop();
      setTimeout(resolve);
    });
  });

/** What it writes joins the last step of the history, so one undo still takes back the whole edit. */
async function settleLater(sheet: Sheet, unread: Waiting[]): Promise<void> {
  const { form } = sheet;
  const searched = new Set<Waiting>();
  let waiting = unread;
  // The batch that wrote the labels has to end first.
  await Promise.resolve();
  for (;;) {
    const present = waiting.filter(isUnchanged);
    waiting = form.batch(() => settle(present), { continues: true });
    if (waiting.some(isLoading)) {
      await nextChange(sheet);
      continue;
    }
    const remote = waiting.filter((one) => one.cell.remote && !searched.has(one));
    if (!remote.length) return;
    for (const one of remote) searched.add(one);
    const values = await searchAll(remote);
    const found = [...values.keys()].filter(isUnchanged);
    form.batch(() => found.forEach((one) => one.cell.set(values.get(one))), { continues: true });
  }
}

/** Reads those of `cells` that hold a label. One that is no option of its row keeps its text. */
export function readLabels(sheet: Sheet, cells: Field[]): void {
  const order = sheet.allColumns.map(({ key }) => key);
  const keys = new Set(sheet.allColumns.filter(hasRowOptions).map(({ key }) => key));
  const waiting = cells
    .filter((cell) => keys.has(cell.key) && typeof cell.plainValue === 'string')
    .map((cell) => ({ cell, text: cell.plainValue as string }))
    .sort((a, b) => order.indexOf(a.cell.key) - order.indexOf(b.cell.key));
  const unread = settle(waiting);
  if (unread.some((one) => isLoading(one) || one.cell.remote)) void settleLater(sheet, unread);
}
