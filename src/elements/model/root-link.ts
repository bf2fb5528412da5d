// How an element finds the `<form-root>` around it, through slots and shadow roots.
import { ContextConsumer, ContextProvider, createContext } from '@lit/context';
import type { LitElement, ReactiveController } from 'lit';
import { same } from '../../support/data.js';
import type { RootContext } from './context.js';

/** The key is text, so that two copies of the library find each other. */
const context = /* @__PURE__ */ createContext<RootContext>('formloom-root');

/** The root's end. Gives the function that offers a new context, if that differs from the last. */
export function provideRootContext(host: LitElement): (next: RootContext) => void {
  const provider = new ContextProvider(host, { context });
  return (next) => {
    if (!same(next, provider.value)) provider.setValue(next);
  };
}

/** The consumers of the elements that are in the page. */
const consumers = new Set<ContextConsumer<typeof context, LitElement>>();

/** A root may be defined only after the elements in it. Lit's `ContextRoot` is larger than this. */
function askAgain(): void {
  for (const consumer of consumers) {
    if (!consumer.value) consumer.hostConnected();
  }
}

/** The element's end. */
export class RootLink implements ReactiveController {
  readonly #consumer: ContextConsumer<typeof context, LitElement>;

  constructor(host: LitElement) {
    this.#consumer = new ContextConsumer(host, { context, subscribe: true });
    host.addController(this);
  }

  get context(): RootContext | undefined {
    return this.#consumer.value;
  }

  hostConnected(): void {
    consumers.add(this.#consumer);
    document.addEventListener('context-provider', askAgain);
  }

  hostDisconnected(): void {
    consumers.delete(this.#consumer);
    // It may come back under another root, or under none.
    this.#consumer.value = undefined;
  }
}
