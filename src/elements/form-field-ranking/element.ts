// `<form-field-ranking>`: a list of options to put in order, by dragging, by buttons or by keys.
import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Field, NodeSpec, OptionSource, OptionSpec } from '../../engine/index.js';
import { addDefaults } from '../../i18n/catalogue.js';
import { isRecord, same } from '../../support/data.js';
import type { CellTraits } from '../control/cell-traits.js';
import { FieldElement } from '../control/field-element.js';
import { toEntry, type FormValue } from '../control/form-value.js';
import type { Arrangement } from '../control/frame.js';
import { inSpec } from '../control/in-spec.js';
import { announce, joinSentences } from '../shared/announcer.js';
import { focusedIn } from '../shared/dom.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import { RANKING_STRINGS } from '../strings/ranking.js';
import { startDrag } from './drag.js';
import { placeInWords, renderItem, type Scene } from './item.js';
import { accepted, moved, orderOf, withPlaceToggled, type Entry, type Order } from './order.js';
import { styles } from './styles.js';

addDefaults('en', RANKING_STRINGS);

/**
 * Options to put in order. It has no answer until the person moves one or keeps the order given.
 *
 * @tag form-field-ranking
 */
export class FormFieldRanking extends FieldElement<unknown[]> {
  static override styles: CSSResultGroup = [FieldElement.styles, styles];
  /** A press on an item starts a drag, and must not send focus to the first one. */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** The list. */
    'ranked-items',
    /** One option. It `is-selected` while it has a place, and `is-active` while it is dragged. */
    'ranked-item',
    /** The sign that an option can be dragged. */
    'grip',
    /** The number of an option's place, or an empty ring. */
    'place',
    /** The hint of an option. */
    'ranked-hint',
    /** The picture of an option. */
    'ranked-image',
    /** The button that moves an option up. */
    'move-up',
    /** The button that moves an option down. */
    'move-down',
    /** The button that gives an option a place, where `maxItems` leaves some out. */
    'add',
    /** The button that takes its place away. */
    'remove',
    /** The line under the list that says what to do. */
    'instructions',
    /** The button that makes the order as it stands the answer. */
    'accept',
    /** The button that takes the answer back. */
    'clear',
    /** A button with words that is not the primary one. */
    'secondary',
    /** A button that shows only an icon. */
    'icon-button',
  ];

  /** @internal */
  static override inCell: CellTraits = { isTall: true, columnWidth: () => 14 };

  static override describe(field: Field): string {
    const { locale } = field.form;
    const places = field.selectedOptions.map(
      ({ label }, index) => `${(index + 1).toLocaleString(locale)}.\u00a0${label}`,
    );
    return places.join('\n') || super.describe(field);
  }

  /** Options or a source; as an attribute, JSON. */
  @property(inSpec({ type: Array })) options: readonly OptionSpec[] | OptionSource | undefined;
  /** Tells object values apart. */
  @property(inSpec({ attribute: 'option-key' })) optionKey:
    string | ((value: never) => unknown) | undefined;
  /** The fewest options that an answer may rank. */
  @property(inSpec({ type: Number, attribute: 'min-items' })) minItems: number | undefined;
  /** The most options that an answer may rank. */
  @property(inSpec({ type: Number, attribute: 'max-items' })) maxItems: number | undefined;

  protected readonly fieldType = 'ranking';
  /** The person's last arrangement, which holds for as long as the answer is the one it gave. */
  #arranged: { keys: unknown[]; answer: unknown } | undefined;
  #dragged: Entry | undefined;
  #cancelDrag: (() => void) | undefined;

  /** Moves focus to the first of its buttons. */
  override focus(options?: FocusOptions): void {
    const button = this.shadowRoot?.querySelector<HTMLElement>('button:not([tabindex="-1"])');
    if (button) button.focus(options);
    else super.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cancelDrag?.();
  }

  protected override ownSpec(): NodeSpec {
    return { options: [], ...super.ownSpec() };
  }

  /** The `value` attribute is a JSON array, in which "2" also stands for the option 2. */
  protected override parse(text: string): unknown {
    const names: unknown[] = text.startsWith('[') ? JSON.parse(text) : [text].filter(Boolean);
    const options = Array.isArray(this.options) ? this.options : [];
    const values: unknown[] = options.map((option) => (isRecord(option) ? option.value : option));
    const valueNamed = (name: unknown): unknown => values.find((value) => `${value}` === name);
    return names.map((name) => (values.includes(name) ? name : (valueNamed(name) ?? name)));
  }

  protected override formValue(field: Field<unknown[]>): FormValue {
    return field.selectedOptions.map(({ value }) => toEntry(value ?? ''));
  }

  /** @internal */
  protected override arrangement(): Arrangement {
    return 'options';
  }

  /** @internal */
  protected override descriptionOf(field: Field<unknown[]>): unknown[] {
    return [this.#limitInWords(this.#orderOf(field)), ...super.descriptionOf(field)];
  }

  /** A list that is put in order moves its items, and the browser takes focus from one that moves. */
  protected override update(changed: PropertyValues): void {
    const focused = focusedIn(this.shadowRoot) as HTMLElement | null;
    super.update(changed);
    if (!focused || focused === focusedIn(this.shadowRoot)) return;
    if (focused.isConnected) focused.focus();
    else this.focus();
  }

  protected renderControl(field: Field<unknown[]>): TemplateResult {
    const order = this.#orderOf(field);
    const scene: Scene = {
      field: field as Field,
      order,
      isEditable: !field.readonly && !this.isDisabled,
      dragged: this.#dragged,
      move: (from, to) => this.#change(moved(order, from, to), order.entries[from]),
      togglePlace: (index) => this.#change(withPlaceToggled(order, index), order.entries[index]),
      grab: (event, index) => this.#grab(event, field, index),
    };
    const drawItem = (entry: Entry, index: number): unknown => renderItem(scene, entry, index);
    // Safari forgets that a list with no markers is a list, unless it is told.
    return html`<div id="input" role="group" tabindex="-1">
      <ul part="ranked-items" role="list" class=${this.#dragged ? 'dragging' : nothing}>
        ${repeat([...order.entries, ...order.locked], ({ key }) => key, drawItem)}
      </ul>
      ${scene.isEditable && order.entries.length ? this.#renderFooter(order) : nothing}
    </div>`;
  }

  /** One button serves to keep the order and to clear it, so that focus stays on it. */
  #renderFooter(order: Order): TemplateResult {
    const { ranked, limit, isSelective } = order;
    const isOpen = isSelective ? !ranked : ranked < limit;
    const accept = (): void => this.#change(accepted(order));
    const clear = (): void => {
      this.#arranged = undefined;
      this.edit([]);
      this.announce('ranking.unranked');
    };
    const help = joinSentences([this.#limitInWords(order), this.say('ranking.help')]);
    return html`<div class="footer">
      <div part="instructions">${help}</div>
      <button
        type="button"
        part=${isOpen ? 'accept button secondary' : 'clear button link'}
        class=${isOpen ? 'button' : 'link'}
        aria-describedby="label"
        @click=${isOpen ? accept : clear}
      >
        ${this.say(isOpen ? 'ranking.accept' : 'ranking.clear')}
      </button>
    </div>`;
  }

  #limitInWords({ isSelective, limit }: Order): string {
    return isSelective ? this.say('ranking.most', { count: limit }) : '';
  }

  #orderOf(field: Field<unknown[]>): Order {
    const isCurrent = same(this.#arranged?.answer, field.plainValue);
    return orderOf(field as Field, (isCurrent && this.#arranged?.keys) || []);
  }

  /** @param entry - The option that was moved, whose new place is spoken. */
  #change({ entries, ranked }: Order, entry?: Entry): void {
    const field = this.current;
    if (!field) return;
    const keys = entries.map(({ key }) => key);
    // An answer that is no longer on offer could not be mended in any other way.
    const isOffered = ({ option }: Entry): boolean =>
      field.options.some(({ value, disabled }) => !disabled && same(value, option.value));
    const answer = entries.slice(0, ranked).filter(isOffered);
    // The answer may be the same, and the order of the rest not.
    this.edit(answer.map(({ option }) => option.value));
    this.#arranged = { keys, answer: field.plainValue };
    if (!entry) return this.announce('ranking.accepted');
    const order = this.#orderOf(field);
    const index = order.entries.findIndex(({ key }) => key === entry.key);
    const place = placeInWords(order, index < 0 ? Infinity : index, this.locale);
    announce(this, `${entry.option.label}: ${place}`);
  }

  #grab(event: PointerEvent, field: Field<unknown[]>, from: number): void {
    const target = event.target as Element;
    // A finger anywhere but on the handle scrolls the page.
    const isForPage = event.pointerType === 'touch' && !target.closest('.handle');
    if (event.button || isForPage || this.#cancelDrag || target.closest('button, a')) return;
    const keysNow = (): unknown[] => this.#orderOf(field).entries.map(({ key }) => key);
    const keys = keysNow();
    const entry = this.#orderOf(field).entries[from];
    const items = [...this.renderRoot.querySelectorAll<HTMLElement>('.movable')];
    this.#cancelDrag = startDrag(event, items, from, {
      onLift: () => {
        this.#dragged = entry;
        this.requestUpdate();
      },
      onDrop: (to) => {
        this.#dragged = undefined;
        this.#cancelDrag = undefined;
        this.requestUpdate();
        // The options may have changed under the pointer.
        if (to === from || !same(keys, keysNow())) return;
        this.#change(moved(this.#orderOf(field), from, to), entry);
      },
    });
  }
}
