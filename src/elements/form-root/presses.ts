// Turns the person's clicks and keys into Next, Submit and Reset, once for each intent.
import { isImplicitSubmit } from '../shared/dom.js';

export interface PressHost extends HTMLElement {
  readonly form: { root: { plainValue: unknown } } | undefined;
  readonly hasNextStep: boolean;
  next(): Promise<unknown>;
  submit(): Promise<{ valid: boolean } | undefined>;
  reset(): void;
}

/**
 * Milliseconds within which a second press is a slip of the finger. Taps and keys do not count
 * their presses.
 */
const DOUBLE_PRESS_TIME = 500;

const BUTTON = 'button, [type=submit], [type=button], [role=button], [slot=actions]';

export class Presses {
  readonly #host: PressHost;
  /**
   * Whether the run of clicks, or the key that is down, has turned the page or sent the form
   * already.
   */
  #hasActed = false;
  /**
   * Whether the last press was on a button, or of Enter. An autosave must not swallow any other.
   */
  #isPressing = false;
  #lastSent: { values: unknown; at: number } | undefined;

  constructor(host: PressHost) {
    this.#host = host;
    // A click that a key or a label has made has a `detail` of 0, and is no part of a run.
    const onMouse = (event: MouseEvent): void => {
      if (event.detail) this.#swallowRepeat(event, event.detail > 1);
    };
    host.addEventListener('mousedown', onMouse, true);
    host.addEventListener('click', onMouse, true);
    host.addEventListener('keydown', (event) => this.#swallowRepeat(event, event.repeat), true);
    host.addEventListener('keypress', (event) => this.#onEnter(event));
    host.addEventListener('click', (event) => this.#onButton(event));
  }

  /** Goes to the next page, or submits from the last. */
  readonly advance = (): void => {
    this.#hasActed = true;
    if (this.#host.hasNextStep) void this.#host.next();
    else void this.#submit();
  };

  async #submit(): Promise<void> {
    const host = this.#host;
    const last = this.#lastSent;
    const at = performance.now();
    const isSoonAfter = last && at - last.at < DOUBLE_PRESS_TIME;
    if (isSoonAfter && last.values === host.form?.root.plainValue) return;
    const verdict = await host.submit();
    // The values are read afterwards, since the page may have emptied the form for the next entry.
    this.#lastSent = verdict?.valid ? { values: host.form?.root.plainValue, at } : undefined;
  }

  /**
   * Call it when the page is turned or the form is sent, which a button of the page's own may do
   * too.
   */
  markActed(): void {
    this.#hasActed = this.#isPressing;
  }

  /**
   * The second half of a double click would land on whatever the first has put under the pointer.
   */
  #swallowRepeat(event: Event, isRepeat: boolean): void {
    if (!isRepeat) {
      const isOnButton = event
        .composedPath()
        .some((target) => (target as Element).matches?.(BUTTON));
      this.#isPressing = isOnButton || (event as KeyboardEvent).key === 'Enter';
      this.#hasActed = false;
    }
    if (!this.#hasActed) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #onEnter(event: KeyboardEvent): void {
    // An input in a native form submits that form.
    if (!isImplicitSubmit(event) || (event.composedPath()[0] as HTMLInputElement).form) return;
    event.preventDefault();
    this.advance();
  }

  /** A button of the page's own acts as it would in a native form, where it is not in one. */
  #onButton(event: MouseEvent): void {
    const host = this.#host;
    const button = (event.target as Element).closest<HTMLButtonElement>('button, input');
    if (!button || button.form || event.defaultPrevented) return;
    const isInNestedRoot = button.closest(host.localName) !== host;
    if (isInNestedRoot) return;
    // Only among the actions does a button with no `type` submit.
    const type = button.getAttribute('type') ?? (button.closest('[slot=actions]') && button.type);
    if (type === 'submit') this.advance();
    else if (type === 'reset') host.reset();
  }
}
