// `<form-field-group>`: the fields of an object.
import { css, html, nothing, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field, Layout } from '../../engine/index.js';
import type { Values } from '../../support/data.js';
import { fields } from '../../theme/common.js';
import * as t from '../../theme/tokens.js';
import { inSpec } from '../control/in-spec.js';
import { ContainerElement } from '../control/container-element.js';
import { Contents } from '../container/contents.js';
import type { Renderers } from '../model/context.js';
import { PLUS, TRASH, icon } from '../shared/icons.js';

const styles = css`
  :host(:not([bare])) .fields {
    padding-inline-start: ${t.space(4)};
    border-inline-start: 2px solid ${t.divider};
  }
  .fields:not([hidden]) + button {
    margin-top: ${t.space(3)};
  }
`;

type DrawnElement = HTMLElement & { model?: Field | Layout; updateComplete?: Promise<unknown> };

/** A section and static text have no input of their own. */
function takesFocus(element: DrawnElement): boolean {
  const shape = element.model?.traits.shape;
  if (shape === 'layout' || shape === 'none') return false;
  return !element.model?.hidden && !element.model?.disabled;
}

/**
 * The fields of an object, as a fieldset with a legend.
 *
 * @tag form-field-group
 */
export class FormFieldGroup extends ContainerElement<Values> {
  static override styles: CSSResultGroup = [ContainerElement.styles, fields, styles];
  /** @internal */
  static override parts = [
    ...ContainerElement.parts,
    /** The button that makes a nullable group present. */
    'add',
    /** The button that makes it missing. */
    'remove',
    /** A button with words that is not the primary one. */
    'secondary',
    /** What holds its fields. */
    'fields',
  ];

  /** In how many columns its fields stand. */
  @property(inSpec({ type: Number })) columns: number | undefined;
  /** Lets the whole group be missing. */
  @property(inSpec({ type: Boolean })) nullable: boolean | undefined;
  /** The tag that draws a type of field in place of the built-in one. */
  @property({ attribute: false }) renderers: Renderers | undefined;

  protected readonly fieldType = 'group';
  /** @internal */
  protected override readonly swallows = false;
  readonly #contents: Contents = new Contents(this);

  /** Moves focus to its first field. */
  override focus(options?: FocusOptions): void {
    const target = this.#drawn.find(takesFocus) ?? this.shadowRoot?.querySelector('button');
    target?.focus(options);
  }

  protected renderControl(field: Field<Values>): unknown {
    const holder = this.#contents.draw(field.children, field.spec.columns);
    const isAbsent = !!field.spec.nullable && field.plainValue === null;
    holder.hidden = isAbsent;
    if (!field.spec.nullable) return [holder, nothing];
    const toggle = (): unknown => this.#setPresent(field, isAbsent);
    const words = isAbsent ? this.say('ui.add') : this.say('ui.remove', { name: field.label });
    return [
      holder,
      html`<button
        type="button"
        class="button"
        part="${isAbsent ? 'add' : 'remove'} button secondary"
        ?disabled=${!this.editable}
        @click=${toggle}
      >
        ${icon(isAbsent ? PLUS : TRASH)}${words}
      </button>`,
    ];
  }

  get #drawn(): DrawnElement[] {
    const tree = this.drawing ? this : this.shadowRoot;
    // Everything that a container draws has this attribute.
    return [...(tree?.querySelectorAll<DrawnElement>('[exportparts]') ?? [])];
  }

  async #setPresent(field: Field<Values>, isPresent: boolean): Promise<void> {
    this.edit(isPresent ? {} : null);
    this.announce(isPresent ? 'ui.added' : 'ui.removed', { name: field.label });
    if (!isPresent) return;
    await this.updateComplete;
    // Until a field has drawn itself again, it counts as hidden.
    await Promise.all(this.#drawn.map((element) => element.updateComplete));
    // Orca passes over focus in a field that it has not been told of yet.
    await new Promise((resolve) => setTimeout(resolve, 100));
    this.focus();
  }
}
