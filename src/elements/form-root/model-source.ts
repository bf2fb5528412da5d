// Makes or fetches the form of a `<form-root>`, and disposes of one that it has made.
import { createForm, type Form, type FormSpec } from '../../engine/index.js';
import { describe } from '../../support/data.js';

/**
 * Where a `<form-root>` gets its form: the `model` property, the `src` address, or a JSON script
 * inside it.
 */
export class ModelSource {
  #form: Form | undefined;
  #error: string | undefined;
  #isLoading = false;
  /** What the form came from, to tell whether the root has been given something else. */
  #given: unknown;
  #request: AbortController | undefined;
  /** Whether the form was made here, and so is disposed here. */
  #isOwn = false;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get form(): Form | undefined {
    return this.#form;
  }

  /** Why there is no form, in words. */
  get error(): string | undefined {
    return this.#error;
  }

  get isLoading(): boolean {
    return this.#isLoading;
  }

  update(model: object | undefined, src: string | undefined, script: string | undefined): void {
    const given = model ?? (src ? `src:${src}` : script);
    if (given === this.#given) return;
    this.#clear();
    this.#given = given;
    if (model && 'subscribe' in Object(model)) this.#form = model as Form;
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
    if (this.#isLoading) this.#clear();
    if (this.#isOwn) this.#form?.suspend();
  }

  resume(): void {
    if (this.#isOwn) this.#form?.resume();
  }

  #clear(): void {
    this.#request?.abort();
    if (this.#isOwn) this.#form?.dispose();
    this.#form = undefined;
    this.#error = undefined;
    this.#given = undefined;
    this.#isLoading = false;
    this.#isOwn = false;
  }

  #create(read: () => unknown): void {
    try {
      this.#form = createForm(read() as FormSpec) as Form;
      this.#isOwn = true;
    } catch (error) {
      this.#error = describe(error);
    }
  }

  async #fetch(src: string): Promise<void> {
    this.#request = new AbortController();
    const { signal } = this.#request;
    this.#isLoading = true;
    try {
      const response = await fetch(src, { signal });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      const spec: unknown = await response.json();
      if (!signal.aborted) this.#create(() => spec);
    } catch (error) {
      if (!signal.aborted) this.#error = `${src}: ${describe(error)}`;
    }
    if (signal.aborted) return;
    this.#isLoading = false;
    this.#onChange();
  }
}
