// `<form-field-deferred>`: the stand-in for a field whose spec is loading.
import { html, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { NodeSpec, SourceScope } from '../../engine/index.js';
import { inSpec } from '../control/in-spec.js';
import { tagOf } from '../container/contents.js';
import { exportPartsOf } from '../shared/parts.js';
import { FieldElement } from '../control/field-element.js';

/**
 * Stands in for a field whose spec is loading, and then draws that field.
 *
 * @tag form-field-deferred
 */
export class FormFieldDeferred extends FieldElement {
  /** Gives the spec of the field. */
  @property(inSpec({ attribute: false })) load:
    ((scope: SourceScope) => NodeSpec | PromiseLike<NodeSpec>) | undefined;

  protected readonly fieldType = 'deferred';
  /** @internal */
  protected override readonly swallows = false;

  /** Moves focus to the field that has loaded. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('form-field, button')?.focus(options);
  }

  protected renderControl(): typeof nothing {
    return nothing;
  }

  protected override render(): unknown {
    const field = this.current;
    // A container swaps this element for the loaded field's own, so only a lone one gets further.
    if (!field || field.type === this.fieldType || this.drawing) return super.render();
    return html`<form-field
      .model=${field}
      exportparts=${exportPartsOf(field, tagOf(field))}
    ></form-field>`;
  }
}
