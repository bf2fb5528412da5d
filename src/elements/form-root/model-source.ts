import { createForm, type Form, type FormSpec } from '../../engine/index.js';
import { describe } from '../../support/data.js';

/**
 * Where a `<form-root>` gets its form: the `model` property, the `src` address, or a JSON script
 * inside it.
 */
export class ModelSource {
  form: Form | undefined;
  error: string | undefined;
  loading = false;
  #given: unknown;
  #request: AbortController | undefined;
  /** Whether the form was made here, and so is disposed here. */
  #isOwn = false;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  update(model: object | undefined, src: string | undefined, script: string | undefined): void {
    const given = model ?? (src ? `src:${src}` : script);
    if (given === this.#given) return;
    this.#clear();
    this.#given = given;
    if (model && 'subscribe' in Object(model)) this.form = model as Form;
    else if (model) this.#create(() => model);
    else if (src) void this.#fetch(src);
    else if (script) this.#create(() => JSON.parse(script));
  }

  retry(): void {
    this.#given = undefined;
    this.#onChange();
  }

  /** Out of the page, a form that was made here stops its loads, so that nothing holds on to it. */
  pause(): void {
    if (this.loading) this.#clear();
    if (this.#isOwn) this.form?.suspend();
  }

  resume(): void {
    if (this.#isOwn) this.form?.resume();
  }

  #clear(): void {
    this.#request?.abort();
    if (this.#isOwn) this.form?.dispose();
    this.form = this.error = this.#given = undefined;
    this.loading = this.#isOwn = false;
  }

  #create(read: () => unknown): void {
    try {
      this.form = createForm(read() as FormSpec) as Form;
      this.#isOwn = true;
    } catch (error) {
      this.error = describe(error);
    }
  }

  async #fetch(src: string): Promise<void> {
    const { signal } = (this.#request = new AbortController());
    this.loading = true;
    try {
      const response = await fetch(src, { signal });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      const spec: unknown = await response.json();
      if (!signal.aborted) this.#create(() => spec);
    } catch (error) {
      if (!signal.aborted) this.error = `${src}: ${describe(error)}`;
    }
    if (signal.aborted) return;
    this.loading = false;
    this.#onChange();
  }
}
