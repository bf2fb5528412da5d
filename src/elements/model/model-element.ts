// The base class of every element: it finds its part of the model, and renders when that changes.
import { LitElement, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field, Layout } from '../../engine/index.js';
import { describe, type Values } from '../../support/data.js';
import { common } from '../../theme/common.js';
import { markParts, namesOf } from '../shared/parts.js';
import type { Drawing, RootContext } from './context.js';
import { announce } from '../shared/announcer.js';
import { followLanguage, languageAt } from '../shared/language.js';
import { loadMarkdownFor } from '../shared/markup.js';
import { followPrinting } from '../shared/printing.js';
import { fromAttributeText } from './attribute-text.js';
import { internalsOf } from './internals.js';
import { addRevealTarget } from './reveal.js';
import { RootLink } from './root-link.js';
import { say, type StringKey } from '../shared/strings.js';

/** Softens the jump of a field that a condition has brought in. */
function fadeIn(element: Element): void {
  if (!element.animate || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const frames = { opacity: [0, 1], translate: ['0 -0.25rem', '0 0'] };
  // Only as the duration of a transition is the token, which may be any CSS time, worked out.
  const seconds = parseFloat(getComputedStyle(element).transitionDuration);
  if (seconds) element.animate(frames, { duration: seconds * 1000, easing: 'ease-out' });
}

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
  readonly internals: ElementInternals = internalsOf(this);

  /** @internal What `find` last gave. */
  protected current: Part | undefined;
  /** @internal What `states` last gave. */
  protected currentStates: Record<string, boolean> = {};
  /** @internal Why `find` has thrown. */
  protected lookupError: string | undefined;
  /** @internal Whether a link to its part of the model may lead to it. */
  protected readonly isRevealTarget: boolean = true;

  #rootLink: RootLink | undefined;
  /** The part that it listens to: `current`, but only while it is in the page. */
  #bound: Part | undefined;
  #unsubscribe: (() => void) | undefined;
  #removeTarget: (() => void) | undefined;
  #stopFollowingLanguage: (() => void) | undefined;
  /** The names of its custom states, joined by commas. */
  #states = '';
  /** The names that `markParts` last gave its parts. */
  #marks = '';
  /** The property that has been set to 0 or to empty text, since the last render. */
  #blanked: PropertyKey | undefined;

  /** @internal The part of the model to draw. What it throws is shown in its place. */
  protected abstract find(): Part | undefined;

  /** @internal */
  get context(): RootContext | undefined {
    return this.#rootLink?.context;
  }

  /** The language of its form. */
  get locale(): string {
    return this.current?.form.locale ?? 'en';
  }

  /** @internal */
  say(key: StringKey, params?: Values): string {
    return say(key, this.locale, params);
  }

  /** @internal Has a screen reader say it. */
  announce(key: StringKey, params?: Values): void {
    announce(this, this.say(key, params));
  }

  /**
   * @internal Gets ready for `field`, which it is or holds, to be shown. Tells whether it has
   * focused it.
   */
  reveal(field: Field): boolean | Promise<boolean> {
    if (field !== this.current) return false;
    this.scrollIntoView?.({ block: 'center' });
    this.focus({ preventScroll: true });
    return true;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    followPrinting(this, true);
    // A container tells what it draws all that it needs, so only the outermost element asks the
    // page.
    if (this.drawing) return;
    this.#rootLink ??= new RootLink(this);
    this.#stopFollowingLanguage = followLanguage(this, () => this.#followLanguage());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFollowingLanguage?.();
    followPrinting(this, false);
    this.#bind(undefined);
  }

  /** @internal Every declared property tells of its new value here. */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    const [name, , declaration] = change;
    if (!name || !declaration) return;
    const value = this[name as keyof this];
    const meant = typeof value === 'string' ? fromAttributeText(value, declaration) : value;
    if (Object.is(meant, value)) this.noteProperty(name, value);
    else Object.assign(this, { [name]: meant });
  }

  /** @internal The page has set a property. */
  protected noteProperty(name: PropertyKey, value: unknown): void {
    this.#blanked = value === 0 || value === '' ? name : undefined;
  }

  /** @internal Vue unsets a property by setting it to 0 or empty text, and then calling this. */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    if (name === this.#blanked) Object.assign(this, { [name]: undefined });
  }

  /** @internal Finds the model again, and listens to it. */
  protected sync(): void {
    try {
      this.lookupError = undefined;
      this.current = this.find();
    } catch (error) {
      this.current = undefined;
      this.lookupError = describe(error);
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
    this.#blanked = undefined;
    this.sync();
    if (this.current?.hasMarkup) loadMarkdownFor(this);
    this.currentStates = this.current ? this.states(this.current) : {};
    this.#setStates(this.currentStates);
  }

  /** @internal Has all its CSS parts carry these names besides their own. */
  protected markParts(names: string[]): void {
    const before = this.#marks;
    this.#marks = names.map((name) => ` ${name}`).join('');
    if (this.shadowRoot && (before || this.#marks)) markParts(this.shadowRoot, before, this.#marks);
  }

  #setStates(states: Record<string, boolean>): void {
    const names = namesOf(states);
    const before = this.#states;
    this.#states = names.join();
    // Each write has the browser match styles again, and most renders change no state.
    if (this.#states === before) return;
    const customStates = this.internals.states;
    if (before) customStates.clear();
    for (const name of names) customStates.add(name);
    const hasAppeared = before.includes('hidden') && !states.hidden;
    if (hasAppeared && this.isRevealTarget) fadeIn(this);
  }

  #bind(part: Part | undefined): void {
    if (part === this.#bound) return;
    this.#unsubscribe?.();
    this.#removeTarget?.();
    this.#bound = part;
    this.#unsubscribe = part && this.listen(part);
    this.#removeTarget = part && this.isRevealTarget ? addRevealTarget(part, this) : undefined;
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
