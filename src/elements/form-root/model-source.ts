import { createForm, type Form, type FormSpec } from '../../engine/index.js';
import { describe } from '../../engine/support/data.js';

/** Where a `<form-root>` gets its form: the `model` property, the `src` address, or a JSON script inside it. */
export class ModelSource {
  form: Form | undefined;
  error: string | undefined;
  loading = false;
  #given: unknown;
  #request: AbortController | undefined;
  /** The definition of a form that was made here, and so is disposed here. */
  #own: FormSpec | undefined;
  #loads = false;
  #pausedWith: unknown;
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

  /** Out of the page, a form that was made here stops its loads. Only its values can be carried over that. */
  pause(): void {
    if (this.loading) this.#clear();
    if (!this.#own || !this.form || this.#pausedWith || !this.#loads) return;
    this.#pausedWith = this.form.root.plainValue;
    this.form.dispose();
  }

  resume(): void {
    const values = this.#pausedWith;
    this.#pausedWith = undefined;
    if (!values) return;
    this.#create(() => this.#own);
    this.form!.setValues(values as never);
  }

  #clear(): void {
    this.#request?.abort();
    if (this.#own) this.form?.dispose();
    this.form = this.error = this.#own = this.#given = this.#pausedWith = undefined;
    this.loading = false;
  }

  #create(read: () => unknown): void {
    try {
      const definition = read() as FormSpec;
      this.form = createForm(definition) as Form;
      this.#own = definition;
      this.#loads = this.form.state === 'not-initialized';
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
