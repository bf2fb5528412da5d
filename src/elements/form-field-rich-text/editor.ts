import { css, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Node } from 'prosemirror-model';
import { EditorState, type Command } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { addDefaults } from '../../i18n/catalogue.js';
import { isSafeHtml } from '../../engine/rules/html.js';
import * as t from '../../theme/tokens.js';
import { addStyles, isComposing } from '../shared/dom.js';
import type { FieldElement } from '../control/field-element.js';
import { icon } from '../shared/icons.js';
import { RICH_TEXT_STRINGS } from '../strings/rich-text.js';
import { pluginsOf, setLink, toolsOf, type Tool } from './commands.js';
import { fromHtml, safeAddress, schema, toHtml } from './schema.js';

addDefaults('en', RICH_TEXT_STRINGS);

const styles = css`
  .editor {
    flex: 1;
    min-width: 0;
  }
  [part~='toolbar'],
  .address {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
    padding: 2px;
    border-bottom: 1px solid ${t.divider};
  }
  [part~='tool'] {
    width: 2.125rem;
    font-size: 0.875em;
  }
  [part~='tool'][aria-pressed='true'] {
    background: ${t.accent};
    color: ${t.onAccent};
    outline-offset: 1px;
  }
  .address {
    gap: ${t.space(2)};
    padding: ${t.space(1)} ${t.space(3)};
  }
  .address input {
    flex: 1;
    min-width: 0;
    min-height: 2rem;
    padding: 0 ${t.space(2)};
    border: 1px solid ${t.border};
    border-radius: ${t.radius};
    background: none;
  }
  .editor #input[part] {
    min-height: 7rem;
    padding-block: ${t.space(2)};
    white-space: break-spaces;
    overflow-wrap: anywhere;
    font-variant-ligatures: none;
  }
  #input :is(p, ul, ol, h1, h2, h3, h4, h5, h6) {
    margin-block: 0 0.5em;
  }
  #input li p {
    margin: 0;
  }
  #input :is(h1, h2, h3) {
    font-size: 1.25em;
  }
  #input a {
    color: ${t.accent};
  }
`;

/** A ProseMirror view with its toolbar, kept in step with a field. */
export class Editor implements ReactiveController {
  readonly #host: FieldElement<string>;
  readonly #edit: (value: string | null) => void;
  readonly #tools: Tool[];
  #view: EditorView | undefined;
  /** The value that the document stands for. */
  #shown: unknown;
  /**
   * The value that was last loaded, with its document. To edit back to that gives that very value
   * again.
   */
  #loaded: { value: string; doc: Node } | undefined;
  #editable = true;
  /** The address in the link bar, while that is open. */
  #address: string | undefined;
  #tabStop = 0;

  constructor(host: FieldElement<string>, edit: (value: string | null) => void) {
    this.#host = host;
    this.#edit = edit;
    this.#tools = toolsOf(this.#askForLink);
    host.addController(this);
    addStyles(host, styles);
  }

  focus(): void {
    this.#view?.focus();
  }

  hostDisconnected(): void {
    this.#view?.destroy();
    this.#view = undefined;
  }

  hostUpdated(): void {
    const host = this.#host;
    const mount = host.shadowRoot!.getElementById('input');
    if (this.#view?.dom !== mount) this.hostDisconnected();
    if (!mount || !host.isConnected) return;
    const field = host.field!;
    const value = field.plainValue;
    if (this.#view && value === this.#shown) {
      if (this.#view.editable !== this.#editable) this.#view.setProps({});
      return;
    }
    const state = EditorState.create({
      doc: fromHtml(`${value ?? ''}`),
      plugins: pluginsOf(this.#askForLink),
    });
    this.#shown = value;
    this.#loaded =
      typeof value === 'string' && isSafeHtml(value) ? { value, doc: state.doc } : undefined;
    if (this.#view) this.#view.updateState(state);
    else {
      const view = (this.#view = new EditorView(
        { mount },
        {
          state,
          editable: () => this.#editable,
          dispatchTransaction: (change) => {
            view.updateState(view.state.apply(change));
            if (change.docChanged) this.#edit((this.#shown = this.#valueOf(view.state.doc)));
            else host.requestUpdate();
          },
        },
      ));
    }
    // What is sent must be what is seen, so a stored value with anything else in it is reduced as
    // well.
    if (typeof value === 'string' && !isSafeHtml(value) && !field.spec.compute) {
      queueMicrotask(
        () =>
          field.plainValue === value &&
          field.set((this.#shown = toHtml(state.doc)), { source: 'program' }),
      );
    }
  }

  render(editable: boolean): TemplateResult {
    this.#editable = editable;
    const state = this.#view?.state;
    const button = ({ label, path, command, isOn }: Tool, index: number): TemplateResult =>
      html`<button
        type="button"
        part="tool"
        class="icon-button"
        title=${this.#host.say(label)}
        tabindex=${index === this.#tabStop ? 0 : -1}
        ?disabled=${!editable}
        aria-pressed=${isOn ? !!state && isOn(state) : nothing}
        @mousedown=${(event: Event) => event.preventDefault()}
        @click=${() => this.#run(command)}
      >
        ${icon(path)}<span class="unseen">${this.#host.say(label)}</span>
      </button>`;
    return html`<div class="editor">
      <div part="toolbar" role="toolbar" aria-controls="input" @keydown=${this.#onToolbarKey}>
        ${this.#tools.map(button)}
      </div>
      ${this.#address === undefined ? nothing : this.#renderAddress()}
      <div id="input" part="input" role="textbox" aria-multiline="true" tabindex="0"></div>
    </div>`;
  }

  #valueOf(doc: Node): string | null {
    return this.#loaded?.doc.eq(doc) ? this.#loaded.value : toHtml(doc);
  }

  #renderAddress(): TemplateResult {
    const host = this.#host;
    const close = (): void => {
      this.#address = undefined;
      this.focus();
      host.requestUpdate();
    };
    const apply = (): void => {
      const input = host.shadowRoot!.querySelector<HTMLInputElement>('.address input')!;
      const text = input.value.trim();
      const href = safeAddress(
        /^[a-z][a-z+-]*:/i.test(text)
          ? text
          : `${/^[^/]+@/.test(text) ? 'mailto:' : 'https://'}${text}`,
      );
      input.setCustomValidity(
        text && !href
          ? host.say('typeMismatch.url' as never, { label: host.say('text.link') })
          : '',
      );
      if (!input.reportValidity()) return;
      close();
      this.#run(setLink(href));
    };
    const onKey = (event: KeyboardEvent): void => {
      event.stopPropagation();
      if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      (event.key === 'Enter' ? apply : close)();
    };
    return html`<div class="address">
      <input
        inputmode="url"
        dir="ltr"
        placeholder="https://"
        aria-label=${host.say('text.link')}
        .value=${this.#address!}
        @keydown=${onKey}
      />
      <button type="button" class="link" @click=${apply}>${host.say('ui.done')}</button>
    </div>`;
  }

  #run(command: Command): void {
    this.focus();
    command(this.#view!.state, this.#view!.dispatch);
  }

  readonly #askForLink: Command = ({ selection: { $from, empty } }) => {
    const host = this.#host;
    this.#address =
      schema.marks.link.isInSet(empty ? $from.marks() : ($from.nodeAfter?.marks ?? []))?.attrs
        .href ?? '';
    host.requestUpdate();
    void host.updateComplete.then(() =>
      host.shadowRoot!.querySelector<HTMLElement>('.address input')?.focus(),
    );
    return true;
  };

  readonly #onToolbarKey = (event: KeyboardEvent): void => {
    const step =
      ({ ArrowRight: 1, ArrowLeft: -1 }[event.key] ?? 0) *
      (this.#host.matches(':dir(rtl)') ? -1 : 1);
    if (!step) return;
    const { length } = this.#tools;
    this.#tabStop = (this.#tabStop + step + length) % length;
    ((event.currentTarget as Element).children[this.#tabStop] as HTMLElement).focus();
    this.#host.requestUpdate();
  };
}
