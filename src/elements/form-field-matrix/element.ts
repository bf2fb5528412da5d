// `<form-field-matrix>`: rows of radio buttons or checkboxes that share their options.
import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { repeat } from 'lit/directives/repeat.js';
import type { MatrixRow } from '../../engine/definition/types/matrix.js';
import type { Field, NodeSpec, OptionSource, OptionSpec } from '../../engine/index.js';
import { same, type Values } from '../../support/data.js';
import type { CellTraits } from '../control/cell-traits.js';
import { CompoundElement } from '../control/compound-element.js';
import { tickStyles } from '../control/field-styles.js';
import type { Arrangement } from '../control/frame.js';
import { inSpec } from '../control/in-spec.js';
import { renderObstacleOf } from '../control/obstacle.js';
import { afterPress } from '../control/press.js';
import { Voice } from '../control/voice.js';
import type { Mark } from '../model/context.js';
import { hushIssues } from '../model/issue-speech.js';
import { focusedIn } from '../shared/dom.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import { columnsOf, tableWidthOf } from './columns.js';
import { idOf, renderHeader, renderRow, type Scene } from './row.js';
import { styles } from './styles.js';
import { setTableWidth } from './table-styles.js';

const rowsOf = ({ children }: Pick<Field, 'children'>): Field[] =>
  children.filter(({ hidden }) => !hidden) as Field[];

/**
 * Questions that share their options: a table where there is room, and a stack where there is not.
 *
 * @tag form-field-matrix
 */
export class FormFieldMatrix extends CompoundElement<Values> {
  static override styles: CSSResultGroup = [CompoundElement.styles, tickStyles, styles];
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** The header and all the rows. */
    'rows',
    /** The line of options over the table. */
    'head',
    /** One option in that line. */
    'column-header',
    /** One question with its inputs. The parts in it carry its states, and not the matrix's. */
    'row',
    /** The label of a row. */
    'row-label',
    /** One input with its words, which are out of sight in the table. */
    'choice',
    /** The hint of an option. */
    'choice-hint',
    /** The picture of an option. */
    'choice-image',
    /** Any checkbox or radio button. Its `::before` is the mark in it. */
    'tick',
    /** Any checkbox. */
    'checkbox',
    /** Any radio button. */
    'radio',
  ];

  /** @internal */
  static override inCell: CellTraits = { isTall: true, columnWidth: () => 14 };

  static override describe(field: Field): string {
    const answered = rowsOf(field).filter((row) => row.selectedOptions.length);
    const wordsOf = (row: Field): string =>
      `${row.label}: ${row.selectedOptions.map(({ label }) => label).join(', ')}`;
    return answered.map(wordsOf).join('; ');
  }

  /** The questions; as an attribute, JSON. */
  @property(inSpec({ type: Array })) rows: readonly (string | number | MatrixRow)[] | undefined;
  /** The options of every row, or a source; as an attribute, JSON. */
  @property(inSpec({ type: Array })) options: readonly OptionSpec[] | OptionSource | undefined;
  /** Gives each row checkboxes, and an array for its answer. */
  @property(inSpec({ type: Boolean })) multiple: boolean | undefined;

  protected readonly fieldType = 'matrix';
  readonly #voices = new WeakMap<Field, Voice>();
  #scene: Scene | undefined;

  /** Moves focus to its first row that can be answered. */
  override focus(options?: FocusOptions): void {
    const input = this.#scene?.rows.map((row) => this.#inputOf(row)).find(Boolean);
    if (input) input.focus(options);
    else super.focus(options);
  }

  /** @internal */
  override reveal(target: Field): boolean | Promise<boolean> {
    if (target.parent !== this.current) return super.reveal(target);
    const group = this.shadowRoot?.getElementById(idOf(target)) ?? this;
    group.scrollIntoView?.({ block: 'center' });
    (this.#inputOf(target) ?? this).focus({ preventScroll: true });
    return true;
  }

  /** @internal A matrix with a row that is required is not optional as a whole. */
  override get markInUse(): Mark {
    const mark = super.markInUse;
    const isMixed = this.current && rowsOf(this.current).some(({ required }) => required);
    return mark === 'optional' && isMixed ? 'none' : mark;
  }

  protected override ownSpec(): NodeSpec {
    return { rows: [], options: [], ...super.ownSpec() };
  }

  /** @internal */
  protected override arrangement(): Arrangement {
    return 'options';
  }

  /** @internal No element of its own draws a row, so this one follows each. */
  protected override listen(field: Field<Values>): () => void {
    const stops = field.children.map((row) => row.subscribe(() => this.requestUpdate()));
    stops.push(super.listen(field));
    return () => stops.forEach((stop) => stop());
  }

  /** @internal It is the rows that load the options. */
  protected override renderObstacle(field: Field<Values>): TemplateResult | undefined {
    const rows = rowsOf(field).filter(({ state, disabled }) => state !== 'ready' && !disabled);
    if (!rows.length) return super.renderObstacle(field);
    return renderObstacleOf(rows[0], {
      failure: undefined,
      isBare: true,
      isUsableWhileLoading: false,
      onRetry: () => this.#retry(rows),
      onClear() {},
    });
  }

  protected renderControl(field: Field<Values>): TemplateResult {
    const rows = rowsOf(field);
    const scene: Scene = {
      matrix: field as Field,
      rows,
      columns: columnsOf(rows),
      isDisabled: this.isDisabled,
      mark: super.markInUse,
      parts: FormFieldMatrix.parts,
      choose: (row, value) => this.#choose(row, value),
    };
    this.#scene = scene;
    const drawRow = (row: Field, index: number): unknown => renderRow(scene, row, index);
    return html`<div id="input" role="group" @focusin=${this.#onEnter} @focusout=${this.#onExit}>
      <div part="rows" data-unmarked>
        ${renderHeader(scene)}${repeat(rows, (row) => row, drawRow)}
      </div>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.#scene) return;
    const { rows, columns } = this.#scene;
    this.control?.style.setProperty('--_options', `${columns.length || 1}`);
    setTableWidth(this, tableWidthOf(columns));
    for (const row of rows) {
      const voice = this.#voices.get(row) ?? new Voice(this);
      this.#voices.set(row, voice);
      voice.noteIssues(row);
    }
  }

  #choose(row: Field, value: unknown): void {
    const before = row.plainValue;
    const chosen = row.selectedOptions;
    // Empty text notes that an option whose value is empty was chosen.
    const text = value === null || value === '' ? '' : undefined;
    if (!row.readonly && !this.isDisabled) row.set(value, { text });
    // The input may now show something that the model did not take.
    this.requestUpdate();
    if (same(before, row.plainValue)) return;
    this.announceEdit();
    if (!Array.isArray(value)) return;
    // An exclusive option unticks others, away from the focus.
    const gone = chosen.filter((option) => !value.includes(option.value));
    const name = gone.map(({ label }) => label).join(', ');
    const isOneUnticked = gone.length === 1 && value.length < chosen.length;
    if (name && !isOneUnticked) this.announce('ui.removed', { name });
  }

  /** The button goes when it is pressed, and takes the focus with it. */
  async #retry(rows: readonly Field[]): Promise<void> {
    for (const row of rows) row.retry();
    await rows[0].form.settled();
    await this.updateComplete;
    if (this.ownerDocument.activeElement === this.ownerDocument.body) this.focus();
  }

  #inputOf(row: Field): HTMLElement | undefined {
    const group = this.shadowRoot?.getElementById(idOf(row));
    const checked = group?.querySelector<HTMLElement>('input:checked:enabled');
    return checked ?? group?.querySelector<HTMLElement>('input:enabled') ?? undefined;
  }

  #rowAround(target: EventTarget | null): Field | undefined {
    const id = (target as Element | null)?.closest('[part~=row]')?.id;
    return this.#scene?.rows.find((row) => idOf(row) === id);
  }

  readonly #onEnter = ({ target }: Event): void => {
    const row = this.#rowAround(target);
    if (row) hushIssues(row);
  };

  readonly #onExit = ({ target, relatedTarget }: FocusEvent): void => {
    const row = this.#rowAround(target);
    const isStaying = this.shadowRoot?.contains(relatedTarget as Node | null);
    if (!row || (isStaying && row === this.#rowAround(relatedTarget))) return;
    // Chromium blurs an element while it removes it, which is in the middle of a render.
    queueMicrotask(() => {
      // To switch windows is not to leave the row.
      if (row !== this.#rowAround(focusedIn(this.shadowRoot))) afterPress(() => row.touch());
    });
  };
}
