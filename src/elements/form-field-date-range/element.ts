// `<form-field-date-range>`: two date controls under one label.
import { css, html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field } from '../../engine/index.js';
import type { DateMode, Unavailable } from '../../engine/rules/date.js';
import * as t from '../../theme/tokens.js';
import { Contents } from '../container/contents.js';
import type { CellTraits } from '../control/cell-traits.js';
import { CompoundElement } from '../control/compound-element.js';
import type { Arrangement } from '../control/frame.js';
import { inSpec } from '../control/in-spec.js';
import { FormFieldDate } from '../form-field-date/element.js';
import type { Drawing } from '../model/context.js';
import { syncChildren } from '../shared/dom.js';
import { CONTROL_PARTS } from '../shared/parts.js';

/** The first and the last date, in ISO form. */
type Ends = Record<'from' | 'to', string | null>;

const styles = css`
  .options [part~='hint'] {
    margin-block: 0 ${t.space(2)};
  }
  [part~='dates'] {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: ${t.space(3)} ${t.space(4)};
    min-width: 0;
    --form-label-size: max(0.875em, ${t.hintSize});
    --form-label-weight: 400;
  }
  [part~='dates'] > *,
  [part~='dates'] ::slotted(*) {
    flex: 1 1 11.5em;
  }
  .wide > *,
  .wide ::slotted(*) {
    flex-basis: 15em;
  }
`;

/**
 * A first and a last date, each with its own input, calendar and error.
 *
 * @tag form-field-date-range
 */
export class FormFieldDateRange extends CompoundElement<Ends> {
  static override styles: CSSResultGroup = [CompoundElement.styles, styles];
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** What holds the two dates. Each has the parts of `<form-field-date>`. */
    'dates',
  ];

  /** @internal */
  static override inCell: CellTraits = {
    isTall: true,
    columnWidth: ({ mode }) => (mode === 'datetime' ? 23 : 14),
  };

  static override describe({ children }: Field): string {
    const ends = (children as Field[]).map((end) => FormFieldDate.describe(end) || end.text);
    return ends.some(Boolean) ? ends.map((words) => words || '…').join(' – ') : '';
  }

  static override prepare(field: Pick<Field, 'spec'>): Promise<unknown> | undefined {
    return FormFieldDate.prepare(field);
  }

  /** Whether each end is a day, a time or both; the default is `date`. */
  @property(inSpec()) mode: DateMode | undefined;
  /** With `parts`, each day is typed in three boxes. */
  @property(inSpec()) entry: 'text' | 'parts' | undefined;
  /** The earliest value of either end, in ISO form. */
  @property(inSpec()) min: string | undefined;
  /** The latest value of either end, in ISO form. */
  @property(inSpec()) max: string | undefined;
  /** The days that neither end can be (as an attribute, JSON), or a test. */
  @property(inSpec({ type: Array })) unavailable: Unavailable | undefined;
  /** Options of `Intl.DateTimeFormat`; as an attribute, JSON. */
  @property(inSpec({ type: Object })) format: Intl.DateTimeFormatOptions | undefined;

  protected readonly fieldType = 'date-range';
  /** @internal */
  protected override readonly swallows = false;
  readonly #contents: Contents = new Contents(this);
  #ends: HTMLElement[] = [];
  /** What the ends are drawn with, and the drawing that it was made from. */
  #drawings: [own: Drawing, given: Drawing] | undefined;

  /** Moves focus to its first date. */
  override focus(options?: FocusOptions): void {
    const [first] = this.#ends as Partial<FormFieldDate>[];
    if (!first) return super.focus(options);
    first.focus?.(options);
    // The key that opens a cell types over what is there.
    if (this.isInCell) first.select?.();
  }

  /** @internal */
  protected override arrangement(): Arrangement {
    return 'options';
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // A container gives no layout to what holds fields, but this lines up as one field.
    if (this.drawing?.layout === 'horizontal') this.layout ??= 'horizontal';
  }

  protected renderControl({ children, spec }: Field<Ends>): TemplateResult {
    this.#ends = this.#contents.elementsFor(children);
    const drawing = this.#drawingOfEnds();
    for (const end of this.#ends) Object.assign(end, { drawing });
    // In a container the ends are light children, so that they stand in the container's tree.
    if (this.drawing) syncChildren(this, this.#ends);
    const isWide = spec.entry === 'parts' || spec.mode === 'datetime';
    return html`<div id="input" part="dates" role="group" class=${isWide ? 'wide' : ''}>
      ${this.drawing ? html`<slot></slot>` : this.#ends}
    </div>`;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isDone = await super.getUpdateComplete();
    await Promise.all(this.#ends.map((end) => (end as Partial<FormFieldDate>).updateComplete));
    return isDone;
  }

  /** The ends have their labels over them, and leave it to this one to say what is required. */
  #drawingOfEnds(): Drawing {
    const given = this.#contents.drawing;
    if (this.#drawings?.[1] !== given) {
      this.#drawings = [{ ...given, layout: undefined, mark: 'none' }, given];
    }
    return this.#drawings[0];
  }
}
