// A ProseMirror view, kept in step with a field.
import { html, type ReactiveController, type TemplateResult } from 'lit';
import type { Node } from 'prosemirror-model';
import { EditorState, type Command, type Transaction } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import type { Field } from '../../engine/index.js';
import { isSafeHtml } from '../../engine/rules/html.js';
import { addDefaults } from '../../i18n/catalogue.js';
import { keepOneTabStop } from '../control/roving.js';
import type { ControlHost } from '../popup/host.js';
import { addStyles } from '../shared/dom.js';
import { RICH_TEXT_STRINGS } from '../strings/rich-text.js';
import { addressAt, pluginsOf, setLink, toolsOf } from './commands.js';
import { editorStyles } from './editor-styles.js';
import { LinkBar } from './link-bar.js';
import { fromHtml, toHtml } from './schema.js';
import { Toolbar } from './toolbar.js';

addDefaults('en', RICH_TEXT_STRINGS);

export class Editor implements ReactiveController {
  readonly #host: ControlHost<string>;
  readonly #edit: (value: string | null) => void;
  readonly #toolbar: Toolbar;
  readonly #linkBar: LinkBar;
  #view: EditorView | undefined;
  /**
   * The value that the document stands for. While the field holds it, the document is left alone.
   */
  #shown: unknown;
  /** The value that was last loaded. To edit back to its document gives that very value again. */
  #loaded: { value: string; doc: Node } | undefined;
  #isEditable = true;

  constructor(host: ControlHost<string>, edit: (value: string | null) => void) {
    this.#host = host;
    this.#edit = edit;
    this.#toolbar = new Toolbar(host, toolsOf(this.#askForLink), (command) => this.#run(command));
    this.#linkBar = new LinkBar(host, {
      focus: () => this.focus(),
      link: (href) => this.#run(setLink(href)),
    });
    host.addController(this);
    addStyles(host, editorStyles);
  }

  focus(): void {
    this.#view?.focus();
  }

  hostDisconnected(): void {
    this.#unmount();
  }

  hostUpdated(): void {
    const { field, renderRoot, isConnected } = this.#host;
    keepOneTabStop(renderRoot.querySelector('[role=toolbar]'));
    const mount = renderRoot.querySelector<HTMLElement>('#input');
    if (this.#view?.dom !== mount) this.#unmount();
    if (!field || !mount || !isConnected) return;
    const view = this.#view;
    if (!view) this.#view = this.#createView(mount, this.#load(field));
    else if (field.plainValue !== this.#shown) view.updateState(this.#load(field));
    // ProseMirror asks whether it is editable only when it is updated.
    else if (view.editable !== this.#isEditable) view.setProps({});
  }

  render(isEditable: boolean): TemplateResult {
    this.#isEditable = isEditable;
    return html`<div class="editor">
      ${this.#toolbar.render(this.#view?.state, isEditable)} ${this.#linkBar.render()}
      <div id="input" part="input" role="textbox" aria-multiline="true" tabindex="0"></div>
    </div>`;
  }

  #createView(mount: HTMLElement, state: EditorState): EditorView {
    const view = new EditorView(
      { mount },
      {
        state,
        editable: () => this.#isEditable,
        dispatchTransaction: (transaction): void => this.#apply(view, transaction),
      },
    );
    return view;
  }

  #unmount(): void {
    this.#view?.destroy();
    this.#view = undefined;
  }

  /** A fresh state for the field's value, with no history. */
  #load(field: Field<string>): EditorState {
    const value = field.plainValue;
    const doc = fromHtml(`${value ?? ''}`);
    this.#shown = value;
    this.#loaded = undefined;
    if (typeof value === 'string') {
      if (isSafeHtml(value)) this.#loaded = { value, doc };
      else if (!field.spec.compute) this.#reduce(field, doc);
    }
    return EditorState.create({ doc, plugins: pluginsOf(this.#askForLink) });
  }

  /** What is sent must be what is seen, so the field loses whatever the document has dropped. */
  #reduce(field: Field<string>, doc: Node): void {
    const unsafe = field.plainValue;
    // The model is not changed in the middle of a render.
    queueMicrotask(() => {
      if (field.plainValue !== unsafe) return;
      const reduced = toHtml(doc);
      this.#shown = reduced;
      field.set(reduced, { source: 'program' });
    });
  }

  #apply(view: EditorView, transaction: Transaction): void {
    view.updateState(view.state.apply(transaction));
    // The toolbar follows the selection.
    if (!transaction.docChanged) return this.#host.requestUpdate();
    const { doc } = view.state;
    const value = this.#loaded?.doc.eq(doc) ? this.#loaded.value : toHtml(doc);
    this.#shown = value;
    this.#edit(value);
  }

  #run(command: Command): void {
    const view = this.#view;
    if (!view) return;
    view.focus();
    command(view.state, view.dispatch);
  }

  readonly #askForLink: Command = (state) => {
    void this.#linkBar.open(addressAt(state));
    return true;
  };
}
