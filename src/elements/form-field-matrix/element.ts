// `<form-field-matrix>`.
import type { Field } from '../../engine/index.js';
import type { Values } from '../../support/data.js';
import { Contents } from '../container/contents.js';
import { ContainerElement } from '../control/container-element.js';

/**
 * Rows of questions that share their options.
 *
 * @tag form-field-matrix
 */
export class FormFieldMatrix extends ContainerElement<Values> {
  protected readonly fieldType = 'matrix';
  /** @internal */
  protected override readonly swallows = false;
  readonly #contents: Contents = new Contents(this);

  protected renderControl(field: Field<Values>): unknown {
    return this.#contents.draw(field.children);
  }
}
