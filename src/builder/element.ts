// `<form-builder>`: takes and gives a definition. What it shows is in screen.ts.
import { LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { RELAYED } from '../elements/form-root/events.js';
import type { Renderers } from '../elements/model/context.js';
import { fire } from '../elements/shared/dom.js';
import { followLanguage, languageAt } from '../elements/shared/language.js';
import type { Definition, FormSpec, Registry } from '../engine/index.js';
import { describe, isPlain, same } from '../support/data.js';
import { copyOf } from './document/identity.js';
import { Echoes } from './echoes.js';
import { Screen } from './screen.js';
import { styles } from './styles/index.js';
import { loadWords, wordsFor } from './words.js';

/** The events of the forms inside it, which are none of the page's business. */
const INNER_EVENTS = [...Object.keys(RELAYED), 'input', 'change'];

/**
 * A visual editor for a definition.
 *
 * @tag form-builder
 * @slot actions - Your own buttons, such as Save, at the end of the toolbar.
 * @csspart toolbar - The bar across the top.
 * @csspart view-tab - The tab of one view. The current one is also `is-selected`.
 * @csspart builder-button - A button with words, outside the form.
 * @csspart palette - The buttons that add a field.
 * @csspart palette-button - One of them.
 * @csspart outline - The search box and the tree.
 * @csspart outline-item - One row of the tree. The selected one is also `is-selected`.
 * @csspart preview - What holds the form in the design view.
 * @csspart inspector - The settings of what is selected.
 * @csspart logic-card - One condition or calculation.
 * @csspart drop-mark - Shows where what is being dragged would land.
 * @csspart device - What holds the form while it is tried.
 * @csspart result - The value and the issues beside that.
 * @csspart translations - The view of the translations.
 * @csspart json - The JSON view.
 * @csspart dialog - Any dialog.
 * @fires {CustomEvent} form-spec-change - The person has changed the definition: `{ spec }`.
 */
export class FormBuilder extends LitElement {
  static override styles: CSSResultGroup = styles;

  /** The types and functions that the definition may name. */
  @property({ attribute: false }) registry: Registry | undefined;
  /** The tag that draws a type of field in the preview, as on `<form-root>`. */
  @property({ attribute: false }) renderers: Renderers | undefined;

  readonly #screen: Screen = new Screen(this, () => {
    this.#handedOut = undefined;
    this.#echoes.expect(this.#screen.editor.outline.spec);
    fire(this, 'form-spec-change', { spec: this.spec });
  });
  readonly #echoes = new Echoes();
  /** What `spec` gives until the next edit. */
  #handedOut: FormSpec | undefined;
  /** The registry of a definition that was given with one. */
  #ownRegistry: Registry | undefined;
  #language: string | undefined;
  #stopFollowingLanguage: (() => void) | undefined;

  /**
   * The definition. Each edit gives a new object, and none changes the one that you gave. To set
   * one that differs from the current one opens it, and clears what can be undone.
   */
  @property({ attribute: false })
  get spec(): FormSpec {
    this.#handedOut ??= copyOf(this.#screen.editor.outline.spec) as FormSpec;
    return this.#handedOut;
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- any typed form will do
  set spec(given: FormSpec | Definition<any> | null | undefined) {
    const screen = this.#screen;
    const definition = given && '~standard' in Object(given) ? (given as Definition) : undefined;
    const spec: unknown = definition?.spec ?? given ?? { formloom: 1, children: [] };
    try {
      if (!isPlain(spec)) throw new TypeError('"spec" takes an object');
      if (!same(spec, screen.editor.outline.spec)) {
        // With the focus elsewhere, the application means to go back to that version.
        if (this.shadowRoot?.activeElement && this.#echoes.has(spec)) return;
        this.#echoes.forget();
        screen.editor.open(spec);
        screen.languages.reset();
      }
      this.#handedOut = spec as unknown as FormSpec;
      this.#ownRegistry = definition?.registry ?? this.#ownRegistry;
      screen.refusal = undefined;
    } catch (error) {
      screen.refusal = describe(error);
    }
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopFollowingLanguage = followLanguage(this, () => this.#followLanguage());
    this.#followLanguage();
    this.#screen.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFollowingLanguage?.();
    this.#screen.disconnect();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const keepInside = (event: Event): void => {
      if ((event.target as Node).getRootNode() === root) event.stopPropagation();
    };
    for (const name of INNER_EVENTS) root.addEventListener(name, keepInside);
    return root;
  }

  protected override willUpdate(): void {
    const { editor } = this.#screen;
    const registry = this.registry ?? this.#ownRegistry ?? {};
    // A template may make a new object with the same content at each render.
    if (!same(registry, editor.outline.registry)) editor.setRegistry(registry);
  }

  protected override render(): TemplateResult {
    return this.#screen.render();
  }

  protected override updated(): void {
    this.#screen.update();
  }

  #followLanguage(): void {
    const language = languageAt(this);
    if (language === this.#language) return;
    this.#language = language;
    const speak = (): void => {
      this.#screen.say = wordsFor(this.#language ?? language);
      this.requestUpdate();
    };
    speak();
    // If its words fail to load, the builder goes on in English.
    loadWords(language).then((hasLoaded) => hasLoaded && speak(), console.error);
  }
}
