// How a column looks and is edited, from the traits of its type and of the control that draws it.
import type { Field } from '../../engine/index.js';
import { holdsArray, isBuiltIn, labelOf, type Column } from '../../spreadsheet/columns.js';
import { own } from '../../support/data.js';
import { givenParts, partsOf } from '../shared/parts.js';
import type { CellTraits } from '../control/cell-traits.js';
import { FieldElement } from '../control/field-element.js';
import type { Renderers } from '../model/context.js';
import type { Sheet } from './sheet.js';

/** A renderer may be any custom element, so it may have none of these. */
interface ControlClass extends Partial<Pick<typeof FieldElement, 'describe' | 'prepare'>> {
  inCell?: CellTraits;
}

export interface ColumnView extends Column {
  readonly isNumeric: boolean;
  /** Its cells are boxes to tick, with nothing to type. */
  readonly isBoolean: boolean;
  /** The least width in rem. */
  readonly width: number;
  /** The names in the `part` of the column and of the table, each after a space. */
  readonly partNames: string;
  readonly editorTag: string;
  readonly isLarge: boolean;
  readonly isTall: boolean;
  readonly hasInnerStops: boolean;
  readonly needsPadding: boolean;
  /** A value in words; text that could not be read is shown as it was typed. */
  wordsOf(cell: Field): string;
}

/** In rem. */
const WIDTHS: Readonly<Record<string, number>> = { boolean: 5, number: 6.5 };
const USUAL_WIDTH = 9;
const CHARACTER_WIDTH = 0.6;
const CELL_PADDING = 1.5;

/** In characters. A column grows to show its header, up to this. */
const LONGEST_HEADER = 36;

/** How many rows from the top are asked what a column holds, where nothing declares it. */
const SAMPLED_ROWS = 20;

const classOf = (tag: string | undefined): ControlClass | undefined =>
  tag ? (customElements.get(tag) as ControlClass | undefined) : undefined;

function sampleOf(sheet: Sheet, at: number): unknown {
  for (let index = 0; index < Math.min(sheet.total, SAMPLED_ROWS); index++) {
    const value = sheet.cell(index, at).plainValue;
    if (value != null) return value;
  }
  return undefined;
}

function viewOf(sheet: Sheet, at: number, renderers: Renderers | undefined): ColumnView {
  const column = sheet.columns[at];
  const { spec, type } = column;
  const rendererTag = own(renderers, spec.type);
  const usualTag = `form-field-${spec.type}`;
  const renderer = classOf(rendererTag);
  // The usual control fills in what a renderer does not declare, unless it was made for another
  // type of the same name.
  const usual = rendererTag && !isBuiltIn(column) ? undefined : classOf(usualTag);
  const traits = renderer?.inCell ?? usual?.inCell ?? {};
  const hasOwnWords = renderer?.describe && renderer.describe !== FieldElement.describe;
  const usualDescriber = traits.describe ? traits : usual;
  const describer = hasOwnWords ? renderer : usualDescriber;

  const declared = type.writtenAs ?? type.shape ?? traits.valueKind;
  const kind = declared ?? (isBuiltIn(column) ? 'other' : typeof sampleOf(sheet, at));
  const holdsSeveral = holdsArray(column) || !!spec.multiple || type.shape === 'group';
  // A list to search is one input, however many answers it holds.
  const hasInnerStops = traits.hasInnerStops ?? (holdsSeveral && !spec.searchable);
  const usualWidth = traits.columnWidth?.(spec) ?? WIDTHS[kind] ?? USUAL_WIDTH;
  const isSized = isBuiltIn(column) && spec.width;
  const widthOf = (characters: number): number => characters * CHARACTER_WIDTH + CELL_PADDING;
  const headerWidth = widthOf(Math.min(labelOf(column, sheet.form.locale).length, LONGEST_HEADER));
  const width = Math.max(isSized ? widthOf(spec.width) : usualWidth, headerWidth);
  const taken = partsOf('form-field-table');
  const names = [sheet.field, { spec, traits: type }].flatMap((part) => givenParts(part, taken));
  return {
    ...column,
    isNumeric: kind === 'number',
    isBoolean: kind === 'boolean',
    width: width * (spec.span || 1),
    partNames: names.map((name) => ` ${name}`).join(''),
    editorTag: rendererTag ?? traits.editorTag ?? usualTag,
    isLarge: hasInnerStops || holdsSeveral || !!traits.isLarge,
    isTall: !!traits.isTall || (hasInnerStops && kind === 'choice'),
    hasInnerStops,
    needsPadding: hasInnerStops || !!traits.needsPadding,
    wordsOf: (cell) =>
      (describer?.describe?.(cell) ?? FieldElement.describe(cell)) || (cell.text ?? ''),
  };
}

export const viewsOf = (sheet: Sheet, renderers: Renderers | undefined): ColumnView[] =>
  sheet.columns.map((_, at) => viewOf(sheet, at, renderers));

const prepared = new WeakSet<object>();

/** Starts to load what each column's editor needs, so that it is there before the first key. */
export function prepareEditors(views: readonly ColumnView[]): void {
  for (const { spec, editorTag } of views) {
    if (prepared.has(spec)) continue;
    prepared.add(spec);
    const loading = classOf(editorTag)?.prepare?.({ spec });
    // The editor asks again when it is drawn, and shows a failure then.
    loading?.catch(() => undefined);
  }
}
