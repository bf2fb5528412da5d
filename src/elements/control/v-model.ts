// Has Vue's `v-model` act on a control as it does on a native input. Vue takes the control for a
// text box: it expects `change` only when an edit ends, text where there is no answer, and a value
// that it may change in place. Nothing here imports Vue, and for any other page it does nothing.
import { isPlain } from '../../support/data.js';
import { focusedIn } from '../shared/dom.js';

const TEXT_ENTRY =
  'textarea, [role=textbox], input:not([type=checkbox], [type=radio], [type=range], [type=file])';

/** Vue keeps the setter of `v-model` under `_assign`, and listeners under `_vei`. */
const hasVueSymbol = (element: Element, name: string): boolean =>
  Object.getOwnPropertySymbols(element).some(({ description }) => description === name);

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)]));
}

/** `v-model` on one control. */
class VModel {
  readonly #host: Element;
  /** The types of its listeners, in the order that it adds them. */
  readonly #types: string[] = [];
  /** The `change` listeners that wait for the edit to end. */
  readonly #waiting = new Map<EventListener, Event>();
  #isEndingEdit = false;

  constructor(host: Element) {
    this.#host = host;
    // The host's own method would take these for listeners of Vue's.
    const listen = HTMLElement.prototype.addEventListener.bind(host);
    listen('blur', () => this.#endEdit());
    listen('keydown', (event) => {
      const isOneLine = event.composedPath()[0] instanceof HTMLInputElement;
      if (isOneLine && (event as KeyboardEvent).key === 'Enter') this.#endEdit();
    });
  }

  /**
   * Gives the listener to add in place of one. The first is for `change` with `.lazy`, and the
   * second with `.trim` or `.number`; those two are held back while text is being typed.
   */
  adopt(type: string, listener: EventListener): EventListener {
    const count = this.#types.push(type);
    if (type !== 'change' || count > 2) return listener;
    return (event) => {
      if (focusedIn(this.#host.shadowRoot)?.matches(TEXT_ENTRY)) this.#waiting.set(listener, event);
      else listener(event);
    };
  }

  /** Whether it has `.trim` or `.number`. */
  get convertsText(): boolean {
    return this.#types[1] === 'change';
  }

  /** Whether `.trim` or `.number` is writing the value back. */
  get isEndingEdit(): boolean {
    return this.#isEndingEdit;
  }

  #endEdit(): void {
    this.#isEndingEdit = true;
    for (const [listener, event] of this.#waiting) listener(event);
    this.#isEndingEdit = false;
    this.#waiting.clear();
  }
}

const bindings = new WeakMap<Element, VModel>();

/** Call it for each listener that a control is given, and add the one that it returns. */
export function adoptListener(
  host: Element,
  type: string,
  listener: EventListenerOrEventListenerObject,
): EventListenerOrEventListenerObject {
  if (typeof listener !== 'function' || !hasVueSymbol(host, '_assign')) return listener;
  const binding = bindings.get(host) ?? new VModel(host);
  bindings.set(host, binding);
  return binding.adopt(type, listener);
}

/** Under `v-model` a value is a copy, and missing text is empty, since `.trim` throws on `null`. */
export function valueForVue(host: Element, value: unknown, holdsText: () => boolean): unknown {
  const binding = bindings.get(host);
  if (!binding) return value;
  return copyOf(value) ?? (binding.convertsText && holdsText() ? '' : null);
}

/** Vue writes a missing value again at each render, and does not mean to clear anything by it. */
export function isVueRepeating(host: Element, value: unknown): boolean {
  if (hasVueSymbol(host, '_assign')) return value === '' || !!bindings.get(host)?.isEndingEdit;
  return value === null && hasVueSymbol(host, '_vei');
}

/** Whether `v-model` takes it for a checkbox or a radio button. */
export const isVueTick = (host: Element): boolean =>
  hasVueSymbol(host, '_assign') && /^(checkbox|radio)$/.test(host.getAttribute('type') ?? '');

/** Vue keeps the value of a native tick or `<option>` as `_value`, so that it keeps its type. */
export function noteTickValue(host: Element, value: unknown): void {
  if (isVueTick(host)) Reflect.set(host, '_value', value);
}

export const valueOfOption = (option: HTMLOptionElement): unknown =>
  Reflect.get(option, '_value') ?? option.value;
