// How an element finds the `<form-root>` around it. The two speak through DOM events, so that this
// works through slots and shadow roots, and between two copies of the library.
import type { LitElement, ReactiveController } from 'lit';
import { same } from '../../support/data.js';
import { fire } from '../shared/dom.js';
import type { RootContext } from './context.js';

/** Goes up from an element to the nearest root. Its `detail` is a `Subscriber`. */
const REQUEST = 'formloom-root-request';
/** Goes up from a root that has been connected, or upgraded after the elements in it. */
const ARRIVAL = 'formloom-root-arrival';

/** Is called at once, and again whenever the context changes. */
type Subscriber = (context: RootContext | undefined, unsubscribe: () => void) => void;

/** The root's end. */
export class RootProvider implements ReactiveController {
  readonly #host: LitElement;
  readonly #notifiers = new Set<() => void>();
  #context: RootContext | undefined;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
    host.addEventListener(REQUEST, (event) => {
      // A root asks too, and is not its own answer.
      if (event.composedPath()[0] === host) return;
      event.stopPropagation();
      const subscriber = (event as CustomEvent<Subscriber>).detail;
      const notify = (): void => subscriber(this.#context, () => this.#notifiers.delete(notify));
      this.#notifiers.add(notify);
      notify();
    });
  }

  provide(context: RootContext): void {
    if (same(context, this.#context)) return;
    this.#context = context;
    for (const notify of this.#notifiers) notify();
  }

  hostConnected(): void {
    fire(this.#host, ARRIVAL);
  }
}

/** The links of the elements that are in the page. */
const links = new Set<RootLink>();

/** The root that has arrived may be an element's first, or nearer than the one that it has. */
const askAllAgain = (): void => links.forEach((link) => link.ask());

/** The element's end. */
export class RootLink implements ReactiveController {
  readonly #host: LitElement;
  #context: RootContext | undefined;
  #unsubscribe: (() => void) | undefined;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  get context(): RootContext | undefined {
    return this.#context;
  }

  ask(): void {
    this.#unsubscribe?.();
    const subscriber: Subscriber = (context, unsubscribe) => {
      this.#unsubscribe = unsubscribe;
      if (context === this.#context) return;
      this.#context = context;
      this.#host.requestUpdate();
    };
    fire(this.#host, REQUEST, subscriber);
  }

  hostConnected(): void {
    links.add(this);
    document.addEventListener(ARRIVAL, askAllAgain);
    this.ask();
  }

  hostDisconnected(): void {
    links.delete(this);
    this.#unsubscribe?.();
    // It may come back under another root, or under none.
    this.#context = undefined;
  }
}
