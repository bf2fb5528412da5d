// All that the builder shows. It wires the panes together, so that the element has only its public face.
import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { Renderers } from '../elements/model/context.js';
import { announce } from '../elements/shared/announcer.js';
import { describe } from '../support/data.js';
import type { Lazy } from '../support/lazy.js';
import { Commands } from './commands.js';
import { Editor } from './document/editor.js';
import { Languages } from './document/languages.js';
import { Drags } from './drag/drags.js';
import { Inspector } from './inspector/inspector.js';
import { Linter } from './linter.js';
import { Dialog } from './panes/dialog.js';
import { JsonView } from './panes/json-view.js';
import { renderPalette } from './panes/palette.js';
import { renderToolbar, type View } from './panes/toolbar.js';
import { Translations } from './panes/translations.js';
import { Tree } from './panes/tree.js';
import { textButton } from './panes/widgets.js';
import { Canvas } from './preview/canvas.js';
import { Trial } from './preview/trial.js';
import { Shortcuts } from './shortcuts.js';
import { wordsFor, type Say } from './words.js';
import type { Workbench } from './workbench.js';

export type ScreenHost = LitElement & { readonly renderers: Renderers | undefined };

export class Screen implements Workbench {
  say: Say = wordsFor('en');
  /** Why the definition that was given has not been opened. */
  refusal: string | undefined;
  readonly editor: Editor;
  readonly languages: Languages;
  readonly problems = new Linter(() => this.requestUpdate());
  readonly dialog: Dialog = new Dialog(this);

  readonly #host: ScreenHost;
  readonly #commands = new Commands(this);
  readonly #shortcuts = new Shortcuts(this, this.#commands);
  readonly #tree = new Tree(this, this.#commands);
  readonly #canvas = new Canvas(this);
  readonly #inspector = new Inspector(this, this.#commands);
  readonly #drags = new Drags(this, this.#commands, this.#tree, this.#canvas);
  readonly #trial = new Trial(this);
  readonly #translations = new Translations(this);
  readonly #json = new JsonView(this);
  #view: View = 'design';
  /** The code that is on its way, or that has failed to load with an error. */
  readonly #loads = new Map<Lazy<unknown>, unknown>();

  /** @param onEdit - The person has changed the definition. */
  constructor(host: ScreenHost, onEdit: () => void) {
    this.#host = host;
    const edited = (): void => {
      this.refusal = undefined;
      onEdit();
    };
    this.editor = new Editor({ edited, changed: () => this.requestUpdate() });
    this.languages = new Languages(this.editor, () => this.say.locale.split('-')[0]);
  }

  get root(): ShadowRoot {
    return this.#host.renderRoot as ShadowRoot;
  }

  get renderers(): Renderers | undefined {
    return this.#host.renderers;
  }

  get #hasPanes(): boolean {
    return this.#view === 'design' || this.#view === 'json';
  }

  requestUpdate(): void {
    this.#host.requestUpdate();
  }

  afterUpdate(callback: () => unknown): void {
    this.requestUpdate();
    void this.#host.updateComplete.then(callback);
  }

  announce(words: string): void {
    // All outside a modal dialog is silent.
    announce(this.root.querySelector('dialog[open]') ?? this.#host, words);
  }

  load(code: Lazy<unknown>): void {
    if (code.module || this.#loads.has(code)) return;
    this.#loads.set(code, undefined);
    void code
      .load()
      ?.catch((error: unknown) => this.#loads.set(code, error))
      .then(() => this.requestUpdate());
  }

  focusPane(pane: 'outline' | 'inspector'): void {
    if (!this.#hasPanes) this.#view = 'design';
    this.#tree.showSelection();
    this.afterUpdate(() => {
      if (this.dialog.isOpen) return;
      if (pane === 'outline') this.#tree.focus();
      else void this.#inspector.focus();
    });
  }

  render(): TemplateResult {
    const view = this.#view;
    this.problems.follow(this.editor.outline);
    const show = (next: View): void => {
      this.#view = next;
      this.requestUpdate();
    };
    // Orca reads out each menu that is drawn, unless a plain block holds both that and the focus.
    // Chromium tells it only of a `div` that has an ARIA attribute, such as `aria-live`.
    return html`<div
        aria-live="off"
        class="builder ${this.#drags.isDragging ? 'dragging' : ''}"
        @keydown=${this.#shortcuts.onKey}
        @beforeinput=${this.#shortcuts.onBeforeInput}
      >
        ${renderToolbar(this, this.#commands, view, show)}${this.#renderNotices()}
        <div id="view" role="tabpanel" aria-labelledby="tab-${view}">
          <div aria-live="off" class="panes" ?hidden=${!this.#hasPanes}>
            <div class="side">${renderPalette(this, this.#commands)}${this.#tree.render()}</div>
            ${this.#renderStage()}${view === 'json' ? this.#json.render() : nothing}
            ${this.#inspector.render()}
          </div>
          ${view === 'try' ? this.#trial.render() : nothing}
          ${view === 'translate' ? this.#translations.render() : nothing}
        </div>
      </div>
      ${this.dialog.render()}${this.#drags.render()}`;
  }

  /** Brings what Lit does not draw in line. Call it after each render. */
  update(): void {
    if (!this.#hasPanes || this.#drags.isDragging) return;
    if (this.#view === 'design') this.#canvas.update();
    else this.#json.update();
    this.#tree.update();
    this.#inspector.update();
    if (this.#host.isConnected) this.#drags.listen(this.root.querySelector('.panes') as Element);
  }

  connect(): void {
    // JSON that has just been typed is still waiting for a pause.
    addEventListener('pagehide', this.#json.apply);
    this.requestUpdate();
  }

  disconnect(): void {
    removeEventListener('pagehide', this.#json.apply);
    this.#json.apply();
    this.#drags.stop();
    this.dialog.close();
  }

  #renderStage(): TemplateResult {
    const { say, editor } = this;
    const welcome = html`<div class="welcome">
      <b>${say('preview.empty')}</b>
      <p class="muted">${say('preview.emptyText')}</p>
    </div>`;
    return html`<section
      class="stage scroller"
      part="preview"
      aria-label=${say('preview')}
      ?hidden=${this.#view !== 'design'}
    >
      <div
        class="sheet ${editor.outline.root.children.some(({ type }) => type?.isPage) ? 'paged' : ''}"
      >
        ${this.#canvas.element}${editor.outline.root.children.length ? nothing : welcome}
      </div>
    </section>`;
  }

  #renderNotices(): unknown {
    const { say } = this;
    const notice = (words: string, action: unknown = nothing): TemplateResult =>
      html`<div class="notice failure" role="alert">
        <span class="words">${words}</span>${action}
      </div>`;
    const failure = [...this.#loads.values()].find(Boolean);
    const retry = (): void => {
      const codes = [...this.#loads.keys()];
      this.#loads.clear();
      codes.forEach((code) => this.load(code));
      this.requestUpdate();
    };
    return [
      this.refusal ? notice(say('refused', { cause: this.refusal })) : nothing,
      this.#canvas.failure
        ? notice(say('preview.failed', { cause: this.#canvas.failure }))
        : nothing,
      failure
        ? notice(say('loadFailed', { cause: describe(failure) }), textButton(say('retry'), retry))
        : nothing,
    ];
  }
}
