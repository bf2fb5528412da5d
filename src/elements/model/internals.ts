// `ElementInternals`, or a stand-in for it in jsdom and happy-dom, which have little or none of it.
import type { ReactiveController, ReactiveElement } from 'lit';

/** Joins a native form through a hidden fieldset of plain inputs among the host's children. */
class SimulatedInternals implements ReactiveController {
  readonly states = new Set<string>();
  validity: ValidityStateFlags & { valid: boolean } = { valid: true };
  readonly #host: ReactiveElement & { formResetCallback?(): void };
  readonly #inputs = Object.assign(document.createElement('fieldset'), { hidden: true });
  /** The input that carries the error, and so holds the form back. */
  readonly #guard = document.createElement('input');
  #form: HTMLFormElement | null = null;

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#inputs.slot = 'none';
    this.#inputs.append(this.#guard);
    this.#guard.addEventListener('invalid', () => this.checkValidity());
    host.addController(this);
  }

  get form(): HTMLFormElement | null {
    return this.#host.closest('form');
  }

  get labels(): HTMLLabelElement[] {
    const host = this.#host;
    const all = (host.getRootNode() as ParentNode).querySelectorAll('label');
    return [...all].filter((one) => (one.htmlFor ? one.htmlFor === host.id : one.contains(host)));
  }

  get willValidate(): boolean {
    return !this.#host.hasAttribute('disabled');
  }

  get validationMessage(): string {
    return this.validity.valid ? '' : this.#guard.validationMessage;
  }

  setValidity(flags: ValidityStateFlags, message: string): void {
    const valid = !Object.values(flags).includes(true);
    this.validity = { ...flags, valid };
    this.#guard.setCustomValidity(valid ? '' : message);
    this.#inputs.disabled = !this.willValidate;
    if (this.form && !this.#inputs.parentNode) this.#host.append(this.#inputs);
  }

  checkValidity(): boolean {
    if (this.validity.valid || !this.willValidate) return true;
    this.#host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return false;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }

  /** No script can give a file to an input there, so a file is left out. */
  setFormValue(given: string | FormData | null): void {
    const own = [[this.#host.getAttribute('name'), given]];
    const entries = given instanceof FormData ? [...given] : own;
    const texts = this.willValidate ? entries.filter(([, value]) => typeof value === 'string') : [];
    const inputs = this.#inputs;
    // Inputs are kept, since a picker draws again whenever its children change.
    while (inputs.children.length > texts.length + 1) inputs.lastChild?.remove();
    for (const [at, [name, value]] of texts.entries()) {
      const input = inputs.children[at + 1] ?? inputs.appendChild(document.createElement('input'));
      Object.assign(input, { type: 'hidden', name, value });
    }
  }

  hostConnected(): void {
    this.#form = this.form;
    this.#form?.addEventListener('reset', this.#onReset);
  }

  hostDisconnected(): void {
    this.#form?.removeEventListener('reset', this.#onReset);
  }

  readonly #onReset = (): void => this.#host.formResetCallback?.();
}

export function internalsOf(host: ReactiveElement): ElementInternals {
  const native: ElementInternals | undefined = host.attachInternals?.();
  return native?.states ? native : (new SimulatedInternals(host) as unknown as ElementInternals);
}
