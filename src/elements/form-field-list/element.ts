// The list control: items one under another, each with buttons to move and remove it.
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Field, NodeSpec } from '../../engine/index.js';
import { same } from '../../support/data.js';
import { lazy } from '../../support/lazy.js';
import { inSpec } from '../control/in-spec.js';
import { ContainerElement } from '../control/container-element.js';
import { Contents, holdsFields } from '../container/contents.js';
import { foldingOf } from '../container/folding.js';
import type { Renderers } from '../model/context.js';
import { itemTitleOf } from '../model/naming.js';
import { lineageOf } from '../model/lineage.js';
import { setAttributes } from '../shared/dom.js';
import { DOWN, PLUS, TRASH, UP, icon, iconButton } from '../shared/icons.js';
import { loadMarkdownFor, renderMarkup } from '../shared/markup.js';
import { isolate } from '../shared/notices.js';
import { MARKUP_PARTS, withStates } from '../shared/parts.js';
import { styles } from './styles.js';

const grouping = lazy(() => import('../form-field-group/register.js'), 'FormFieldGroup');

const BY_PERSON = { source: 'user' } as const;

const slotOf = (rowId: number): string => `row-${rowId}`;

const titleOf = (row: Field, index: number): string =>
  itemTitleOf(row) || `${row.label} ${index + 1}`;

/** The last item that the person has removed. */
interface Removal {
  title: string;
  index: number;
  value: unknown;
  /** The rows that were left. Any other change to them ends the offer to bring it back. */
  rowIds: readonly number[];
}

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
    ...MARKUP_PARTS,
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
    /** The button that hides and shows the fields of a collapsible item. */
    'disclosure',
    /** The notice in the place of an item that has been removed. */
    'removed',
    /** Its button, which brings the item back. */
    'undo',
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
  /** The words on the button that adds an item. */
  @property(inSpec({ attribute: 'add-text' })) addText: string | undefined;
  /** The words on the button that removes an item. */
  @property(inSpec({ attribute: 'remove-text' })) removeText: string | undefined;
  /** The heading of each item, in inline Markdown. `{expression}` reads the item's own fields. */
  @property(inSpec({ attribute: 'item-title' })) itemTitle: string | undefined;
  /** Makes each item's title a button that hides and shows its fields. */
  @property(inSpec({ type: Boolean })) collapsible: boolean | undefined;
  /** The tag that draws a type of field in place of the built-in one. */
  @property({ attribute: false }) renderers: Renderers | undefined;

  protected readonly fieldType = 'list';
  /** @internal */
  protected override readonly swallows = false;
  readonly #contents = new Contents(this as never);
  #rows: (HTMLElement & { updateComplete?: Promise<unknown> })[] = [];
  #removal: Removal | undefined;

  /** Moves focus to the button that adds an item, or where there is none to the first item. */
  override focus(options?: FocusOptions): void {
    (this.shadowRoot?.querySelector<HTMLElement>('[part~=add]') ?? this.#rows[0])?.focus(options);
  }

  /** @internal */
  override async reveal(field: Field): Promise<boolean> {
    const row = lineageOf(field).find(({ parent }) => parent === this.current);
    if (!row) return super.reveal(field);
    this.#setCollapsed(row as Field, false);
    await this.updateComplete;
    return false;
  }

  protected renderControl(field: Field<unknown[]>): TemplateResult {
    const { rowIds, spec } = field;
    const rows = field.children as Field[];
    this.#rows = this.#contents.elementsFor(rows);
    this.#placeRows(rowIds);
    if (spec.itemTitle) loadMarkdownFor(this);
    if (!same(this.#removal?.rowIds, rowIds)) this.#removal = undefined;
    const items = rows.map((row, index): [unknown, unknown] => [
      rowIds[index],
      this.#renderItem(field, row, index),
    ]);
    if (this.#removal) {
      items.splice(this.#removal.index, 0, ['removed', this.#renderRemoval(field, this.#removal)]);
    }
    return html`${repeat(
      items,
      ([key]) => key,
      ([, item]) => item,
    )}
    ${this.#renderAdd(field)}`;
  }

  #add(list: Field<unknown[]>, index: number, value?: unknown): void {
    void this.#change(() => list.form.insert(list.path, index, value, BY_PERSON), index);
    const row = list.children[index] as Field | undefined;
    if (row) this.announce('ui.added', { name: titleOf(row, index) });
  }

  /** A list that follows a count offers to add and remove items only where that mends it. */
  #renderAdd(list: Field<unknown[]>): unknown {
    const { spec, rowIds } = list;
    if (list.followsCount && !(rowIds.length < spec.minItems)) return nothing;
    return html`<button
      type="button"
      part="add button secondary"
      class="button"
      aria-describedby="label"
      ?disabled=${!this.editable || rowIds.length >= spec.maxItems}
      @click=${() => this.#add(list, rowIds.length)}
    >
      ${icon(PLUS)}${this.localize(spec.addText) || this.say('ui.add')}
    </button>`;
  }

  #renderRemoval(list: Field<unknown[]>, { title, index, value }: Removal): unknown {
    if (!this.editable) return nothing;
    const undo = (): void => this.#add(list, index, value);
    return html`<div part="removed" class="notice">
      <span class="words" id="removed">${isolate(this.say('ui.removed', { name: title }))}</span>
      <button
        type="button"
        part="undo button link"
        class="link"
        aria-describedby="removed"
        @click=${undo}
      >
        ${this.say('ui.undo')}
      </button>
    </div>`;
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
    const { itemTitle, collapsible } = list.spec;
    const isCard = holdsFields(row) || !!itemTitle || collapsible;
    const collapsed = collapsible && foldingOf(row).isCollapsed;
    const tools = html`<div part="item-tools" class="tools">
      ${isCard ? html`<span part="item-title">${this.#renderTitle(list, row, title)}</span>` : nothing}
      ${this.#renderButtons(list, row, index, title)}
    </div>`;
    const content = html`<div class="content">
      ${this.drawing ? html`<slot name=${slotOf(list.rowIds[index])}></slot>` : this.#rows[index]}
    </div>`;
    return html`<div
      part=${withStates(isCard ? 'item card' : 'item', { collapsed })}
      role="group"
      aria-label=${title}
    >
      ${isCard ? [tools, content] : [content, tools]}
    </div>`;
  }

  #renderTitle({ spec }: Field<unknown[]>, row: Field, title: string): unknown {
    const words = renderMarkup(!!itemTitleOf(row) && row.markup(spec.itemTitle), title);
    if (!spec.collapsible) return words;
    const { isCollapsed } = foldingOf(row);
    return html`<button
      type="button"
      part="disclosure button"
      aria-expanded=${!isCollapsed}
      @click=${() => this.#setCollapsed(row, !isCollapsed)}
    >
      ${icon(DOWN)}${words}
    </button>`;
  }

  #setCollapsed(row: Field, isCollapsed: boolean): void {
    foldingOf(row).isCollapsed = isCollapsed;
    this.requestUpdate();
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
    return [
      moveButton('move-up', UP, this.say('ui.moveUp'), index - 1),
      moveButton('move-down', DOWN, this.say('ui.moveDown'), index + 1),
      this.#renderRemove(list, row, index, title),
    ];
  }

  #renderRemove(list: Field<unknown[]>, row: Field, index: number, title: string): unknown {
    const { spec, rowIds } = list;
    if (list.followsCount && !(rowIds.length > spec.maxItems)) return nothing;
    const remove = (): void => {
      const value = row.plainValue;
      list.form.remove(row.path, BY_PERSON);
      this.#removal = { title, index, value, rowIds: list.rowIds };
    };
    const run = (): void => {
      // Focus goes to the item that takes its place, or else to the one above.
      void this.#change(remove, Math.min(index, rowIds.length - 2), 'remove');
      this.announce('ui.removed', { name: title });
    };
    const disabled = !this.editable;
    const text = this.localize(spec.removeText);
    if (!text) {
      const label = this.say('ui.remove', { name: title });
      return iconButton({ part: 'remove', path: TRASH, label, disabled, run });
    }
    return html`<button
      type="button"
      part="remove button link"
      class="link"
      ?disabled=${disabled}
      @click=${run}
    >
      ${text}<span class="unseen">: ${title}</span>
    </button>`;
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
