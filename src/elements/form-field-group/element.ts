import { css, html, nothing, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import type { Field } from '../../engine/index.js';
import type { Values } from '../../support/data.js';
import { fields } from '../../theme/common.js';
import * as t from '../../theme/tokens.js';
import { inSpec } from '../control/associated-element.js';
import { ContainerElement } from '../control/container-element.js';
import { CONTROL_PARTS, Contents } from '../container/contents.js';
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

/**
 * The fields of an object, as a fieldset with a legend.
 *
 * @tag form-field-group
 * @csspart add - The button that makes a nullable group present.
 * @csspart remove - The button that makes it missing.
 */
export class FormFieldGroup extends ContainerElement<Values> {
  static override styles: CSSResultGroup = [ContainerElement.styles, fields, styles];
  /** @internal */
  static override parts = [...CONTROL_PARTS, 'add', 'remove'];

  @property(inSpec({ type: Number })) columns: number | undefined;
  /** Lets the whole group be missing. */
  @property(inSpec({ type: Boolean })) nullable: boolean | undefined;
  /** The tag that draws a type of field in place of the built-in one. */
  @property({ attribute: false }) renderers: Renderers | undefined;

  protected readonly fieldType = 'group';
  /** @internal */
  protected override readonly swallows = false;
  readonly #contents = new Contents(this as never);

  override focus(options?: FocusOptions): void {
    const children = [
      ...((this.drawing ? this : this.shadowRoot)?.querySelectorAll<HTMLElement>('[exportparts]') ??
        []),
    ];
    const first = children.find(
      (child) => !child.matches('form-section, form-field-empty, :state(hidden), :state(disabled)'),
    );
    (first ?? this.shadowRoot?.querySelector('button'))?.focus(options);
  }

  protected renderControl(field: Field<Values>): unknown {
    const holder = this.#contents.draw(field.children, field.spec.columns);
    const isAbsent = !!field.spec.nullable && field.plainValue === null;
    holder.hidden = isAbsent;
    if (!field.spec.nullable) return [holder, nothing];
    const toggle = (): void => this.edit(isAbsent ? {} : null);
    const words = isAbsent ? this.say('ui.add') : this.say('ui.remove', { name: field.label });
    return [
      holder,
      html`<button
        type="button"
        class="button"
        part=${isAbsent ? 'add' : 'remove'}
        ?disabled=${!this.editable}
        @click=${toggle}
      >
        ${icon(isAbsent ? PLUS : TRASH)}${words}
      </button>`,
    ];
  }
}
