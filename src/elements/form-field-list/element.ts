// The list control: items one under another, each with buttons to move and remove it.
import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Field, NodeSpec } from '../../engine/index.js';
import { lazy } from '../../support/lazy.js';
import * as t from '../../theme/tokens.js';
import { inSpec } from '../control/in-spec.js';
import { ContainerElement } from '../control/container-element.js';
import { Contents, holdsFields } from '../container/contents.js';
import type { Renderers } from '../model/context.js';
import { setAttributes } from '../shared/dom.js';
import { DOWN, PLUS, TRASH, UP, icon, iconButton } from '../shared/icons.js';

const styles = css`
  [part~='item'] {
    display: flex;
    align-items: start;
    gap: ${t.space(1)};
    margin-bottom: ${t.space(3)};
  }
  .content {
    flex: 1;
    min-width: 0;
  }
  .tools {
    display: flex;
    align-items: center;
    min-height: ${t.controlHeight};
  }
  [part~='card'] {
    flex-direction: column;
    align-items: stretch;
    padding: ${t.space(1)} ${t.space(4)} ${t.space(4)};
    border: ${t.borderWidth} solid ${t.divider};
    border-radius: ${t.radius};
  }
  [part~='card'] .tools {
    margin-inline-end: ${t.space(-2)};
  }
  [part~='item-title'] {
    flex: 1;
    color: ${t.muted};
    font-weight: ${t.labelWeight};
  }
`;

const grouping = lazy(() => import('../form-field-group/register.js'), 'FormFieldGroup');

const BY_PERSON = { source: 'user' } as const;

const slotOf = (rowId: number): string => `row-${rowId}`;

const titleOf = ({ label }: Field, index: number): string => `${label} ${index + 1}`;

/**
 * A list as stacked items, which can be added, removed and reordered.
 *
 * @tag form-field-list
 */
export class FormFieldList extends ContainerElement<unknown[]> {
  static override styles: CSSResultGroup = [ContainerElement.styles, styles];
  /** @internal */
  static override parts = [
    ...ContainerElement.parts,
    /** One item with its buttons. */
    'item',
    /** The title of an item that holds fields. */
    'item-title',
    /** The button that adds an item. */
    'add',
    /** The button that removes an item. */
    'remove',
    /** The button that moves an item up. */
    'move-up',
    /** The button that moves an item down. */
    'move-down',
    /** An item that holds fields, which is drawn as a card. */
    'card',
    /** The row of an item's buttons. */
    'item-tools',
    /** A button with words that is not the primary one. */
    'secondary',
    /** A button that shows only an icon. */
    'icon-button',
  ];

  /** An item that holds fields is drawn as a group. */
  static override prepare({ spec }: Pick<Field, 'spec'>): Promise<unknown> | undefined {
    return spec.children && !customElements.get('form-field-group') ? grouping.load() : undefined;
  }

  /** The spec of each item of a list of plain values; as an attribute, JSON. */
  @property(inSpec({ type: Object })) item: NodeSpec | undefined;
  /** The fewest items that it may hold. */
  @property(inSpec({ type: Number, attribute: 'min-items' })) minItems: number | undefined;
  /** The most items that it may hold. */
  @property(inSpec({ type: Number, attribute: 'max-items' })) maxItems: number | undefined;
  /** The tag that draws a type of field in place of the built-in one. */
  @property({ attribute: false }) renderers: Renderers | undefined;

  protected readonly fieldType = 'list';
  /** @internal */
  protected override readonly swallows = false;
  readonly #contents = new Contents(this as never);
  #rows: (HTMLElement & { updateComplete?: Promise<unknown> })[] = [];

  /** Moves focus to the button that adds an item. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('[part~=add]')?.focus(options);
  }

  protected renderControl(field: Field<unknown[]>): TemplateResult {
    const { rowIds, spec } = field;
    const rows = field.children as Field[];
    this.#rows = this.#contents.elementsFor(rows);
    this.#placeRows(rowIds);
    const add = (): void => {
      void this.#change(
        () => field.form.insert(field.path, '-', undefined, BY_PERSON),
        rows.length,
      );
      const row = field.children[rows.length] as Field | undefined;
      if (row) this.announce('ui.added', { name: titleOf(row, rows.length) });
    };
    return html`${repeat(
        rows,
        (_, index) => rowIds[index],
        (row, index) => this.#renderItem(field, row, index),
      )}
      <button
        type="button"
        part="add button secondary"
        class="button"
        aria-describedby="label"
        ?disabled=${!this.editable || rows.length >= spec.maxItems}
        @click=${add}
      >
        ${icon(PLUS)}${this.say('ui.add')}
      </button>`;
  }

  /** Inside another container the rows are light children. Otherwise `#renderItem` draws them. */
  #placeRows(rowIds: readonly number[]): void {
    const rows = this.#rows;
    for (const [index, row] of rows.entries()) {
      setAttributes(row, { bare: true, slot: this.drawing && slotOf(rowIds[index]) });
    }
    if (!this.drawing) return;
    // The slots give the order, so no row's element has to move and lose its focus.
    const wanted = new Set<Element>(rows);
    for (const child of [...this.children]) {
      if (!wanted.has(child)) child.remove();
    }
    for (const row of rows) {
      if (row.parentNode !== this) this.append(row);
    }
  }

  #renderItem(list: Field<unknown[]>, row: Field, index: number): TemplateResult {
    const title = titleOf(row, index);
    const isCard = holdsFields(row);
    const tools = html`<div part="item-tools" class="tools">
      ${isCard ? html`<span part="item-title"><bdi>${title}</bdi></span>` : nothing}
      ${this.#renderButtons(list, row, index, title)}
    </div>`;
    const content = html`<div class="content">
      ${this.drawing ? html`<slot name=${slotOf(list.rowIds[index])}></slot>` : this.#rows[index]}
    </div>`;
    return html`<div part=${isCard ? 'item card' : 'item'} role="group" aria-label=${title}>
      ${isCard ? [tools, content] : [content, tools]}
    </div>`;
  }

  #renderButtons(list: Field<unknown[]>, row: Field, index: number, title: string): unknown[] {
    const { form } = list;
    const last = list.rowIds.length - 1;
    const moveButton = (part: string, path: string, label: string, to: number): TemplateResult =>
      iconButton({
        part,
        path,
        label,
        disabled: !this.editable || to < 0 || to > last,
        run: () => {
          void this.#change(() => form.move(row.path, to, BY_PERSON), to, part);
          this.announce('ui.moved', { place: to + 1, count: last + 1 });
        },
      });
    // Focus goes to the item that takes its place, or else to the one above.
    const successor = Math.min(index, last - 1);
    return [
      moveButton('move-up', UP, this.say('ui.moveUp'), index - 1),
      moveButton('move-down', DOWN, this.say('ui.moveDown'), index + 1),
      iconButton({
        part: 'remove',
        path: TRASH,
        label: this.say('ui.remove', { name: title }),
        disabled: !this.editable,
        run: () => {
          void this.#change(() => form.remove(row.path, BY_PERSON), successor, 'remove');
          this.announce('ui.removed', { name: title });
        },
      }),
    ];
  }

  /**
   * Makes a change, and then focuses the item at `index`: its button with that `part`, or else its
   * first field.
   */
  async #change(change: () => void, index: number, part?: string): Promise<void> {
    change();
    this.announceEdit();
    await this.updateComplete;
    const row = this.#rows[index];
    await row?.updateComplete;
    const buttons = part
      ? this.renderRoot.querySelectorAll<HTMLElement>(`.tools > [part~=${part}]`)
      : [];
    const target = buttons[index] ?? row ?? this;
    target.focus();
  }
}
