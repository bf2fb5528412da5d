// Adds the answers of a `<form-root>` to the data of a native `<form>` around it.
import type { ReactiveController } from 'lit';
import { dataOf } from '../../engine/api/carrying.js';
import type { Form } from '../../engine/index.js';
import { flatten } from '../../keeping/encode.js';

export class OuterForm implements ReactiveController {
  readonly #host: HTMLElement & { readonly form: Form | undefined };
  #outer: HTMLFormElement | null = null;

  constructor(host: HTMLElement & { readonly form: Form | undefined }) {
    this.#host = host;
  }

  hostConnected(): void {
    this.#outer = this.#host.closest('form');
    this.#outer?.addEventListener('formdata', this);
  }

  hostDisconnected(): void {
    this.#outer?.removeEventListener('formdata', this);
  }

  /** A control of the page's own that has a field's name has sent that field already. */
  handleEvent({ formData }: FormDataEvent): void {
    const { form } = this.#host;
    const values = Object.entries(form ? dataOf(form) : {}).filter(([key]) => !formData.has(key));
    for (const [name, value] of flatten(Object.fromEntries(values))) formData.append(name, value);
  }
}
