import { ContextConsumer, ContextRoot } from '@lit/context';
import { LitElement, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Field, Layout } from '../../engine/index.js';
import { describe, type Values } from '../../support/data.js';
import { common } from '../../theme/common.js';
import { rootContext, type Drawing, type RootContext } from './context.js';
import { followLanguage, languageAt } from '../shared/language.js';
import { register } from './reveal.js';
import { say, type StringKey } from '../shared/strings.js';

let contextRoot: ContextRoot | undefined;

/** An element that draws one part of a model, and follows it for as long as it is in the page. */
export abstract class ModelElement<
  Part extends Field | Layout = Field | Layout,
> extends LitElement {
  static override styles: CSSResultGroup = common;

  /**
   * @internal Set where a container draws it; its own children then stand in that container's
   * shadow root.
   */
  @property({ attribute: false }) drawing: Drawing | undefined;

  /** @internal */
  readonly internals = this.attachInternals();

  /** @internal What `find` last gave. */
  protected current: Part | undefined;
  /** @internal Why `find` could not. */
  protected mistake: string | undefined;
  /** @internal Whether a link to its part of the model may lead to it. */
  protected readonly isTarget: boolean = true;

  #consumer: ContextConsumer<typeof rootContext, this> | undefined;
  #bound: Part | undefined;
  #unbind: (() => unknown)[] = [];
  #stopFollowing: (() => void) | undefined;
  #states = '';

  /** @internal The part of the model to draw. It throws to have a mistake shown in its place. */
  protected abstract find(): Part | undefined;

  /** @internal */
  get context(): RootContext | undefined {
    return this.#consumer?.value;
  }

  /** The language of its form. */
  get locale(): string {
    return this.current?.form.locale ?? 'en';
  }

  /** @internal */
  say(key: StringKey, params?: Values): string {
    return say(key, this.locale, params);
  }

  /**
   * @internal Gets ready for `field`, which it is or holds, to be shown. Tells whether it has
   * focused it.
   */
  reveal(field: Field): boolean | Promise<boolean> {
    if (field !== this.current) return false;
    this.scrollIntoView({ block: 'center' });
    this.focus({ preventScroll: true });
    return true;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    if (this.drawing) return;
    // The `<form-root>` around it may be defined only later; this asks again then.
    if (!contextRoot) (contextRoot = new ContextRoot()).attach(document.documentElement);
    this.#consumer ??= new ContextConsumer(this, { context: rootContext, subscribe: true });
    this.#stopFollowing = followLanguage(this, () => this.#followLanguage());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFollowing?.();
    this.#bind(undefined);
    if (this.#consumer) this.#consumer.value = undefined;
  }

  /** @internal Finds the model again, and listens to it. */
  protected sync(): void {
    try {
      this.mistake = undefined;
      this.current = this.find();
    } catch (error) {
      this.current = undefined;
      this.mistake = describe(error);
    }
    this.#bind(this.isConnected ? this.current : undefined);
  }

  /** @internal Starts to listen to a part. Returns the unsubscribe. */
  protected listen(part: Part): () => void {
    return part.subscribe(() => this.requestUpdate());
  }

  /** @internal The custom states that it is in. */
  protected states(part: Part): Record<string, boolean> {
    return { hidden: part.hidden, disabled: part.disabled };
  }

  protected override willUpdate(_changed: PropertyValues): void {
    this.sync();
    const states = this.current ? this.states(this.current) : {};
    const names = Object.keys(states).filter((name) => states[name]);
    if (`${names}` === this.#states) return;
    const appears = this.isTarget && this.#states.includes('hidden') && !states.hidden;
    const set = this.internals.states;
    if (this.#states) set.clear();
    this.#states = `${names}`;
    for (const name of names) set.add(name);
    if (appears && !matchMedia('(prefers-reduced-motion: reduce)').matches) {
      this.animate(
        { opacity: [0, 1], translate: ['0 -0.25rem', '0 0'] },
        { duration: 160, easing: 'ease-out' },
      );
    }
  }

  #bind(part: Part | undefined): void {
    if (part === this.#bound) return;
    for (const undo of this.#unbind) undo();
    this.#bound = part;
    this.#unbind = part ? [this.listen(part)] : [];
    if (part && this.isTarget) this.#unbind.push(register(part, this as ModelElement));
    if (!part || this.drawing) return;
    this.#followLanguage();
    if (part.form.state === 'not-initialized') void part.form.initialize();
  }

  /** The model of a `<form-root>` follows the root's language, and not that of each field in it. */
  #followLanguage(): void {
    const form = this.#bound?.form;
    if (form && form !== this.context?.form) form.setLocale(languageAt(this), { fallback: true });
  }
}
