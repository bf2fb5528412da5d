// `<form-field-date-range>`.
import type { Field } from '../../engine/index.js';
import type { Values } from '../../support/data.js';
import { Contents } from '../container/contents.js';
import { ContainerElement } from '../control/container-element.js';

/**
 * A first and a last date.
 *
 * @tag form-field-date-range
 */
export class FormFieldDateRange extends ContainerElement<Values> {
  protected readonly fieldType = 'date-range';
  /** @internal */
  protected override readonly swallows = false;
  readonly #contents: Contents = new Contents(this);

  protected renderControl(field: Field<Values>): unknown {
    return this.#contents.draw(field.children);
  }
}
