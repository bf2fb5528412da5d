// The builder's one modal dialog.
import { html, nothing, type TemplateResult } from 'lit';
import { iconButton } from '../../elements/shared/icons.js';
import type { Say } from '../words.js';
import { CLOSE } from './icons.js';

export interface DialogContent {
  title: string;
  /** What has the id `dialog-text` is read out with the title. */
  render(): unknown;
}

interface DialogHost {
  readonly say: Say;
  readonly root: ShadowRoot;
  requestUpdate(): void;
  afterUpdate(callback: () => unknown): void;
}

export class Dialog {
  readonly #host: DialogHost;
  #content: DialogContent | undefined;

  constructor(host: DialogHost) {
    this.#host = host;
  }

  get isOpen(): boolean {
    return !!this.#content;
  }

  get #element(): HTMLDialogElement | null {
    return this.#host.root.querySelector('dialog');
  }

  /** It takes the place of one that is open. What has `autofocus` gets the focus. */
  open(content: DialogContent): void {
    this.close();
    this.#content = content;
    this.#host.afterUpdate(() => this.#content === content && this.#element?.showModal());
  }

  /** The browser gives the focus back to where it was. */
  readonly close = (): void => {
    this.#content = undefined;
    if (this.#element?.open) this.#element.close();
    this.#host.requestUpdate();
  };

  render(): TemplateResult {
    const content = this.#content;
    const label = this.#host.say('close');
    const body = content
      ? html`<h2 id="dialog-title">${content.title}</h2>
          ${content.render()}
          ${iconButton({ label, path: CLOSE, run: this.close, part: 'dialog-close' })}`
      : nothing;
    return html`<dialog
      part="dialog"
      aria-labelledby="dialog-title"
      aria-describedby="dialog-text"
      @cancel=${this.#onCancel}
    >
      ${body}
    </dialog>`;
  }

  /** A file input inside it has a `cancel` event too. */
  readonly #onCancel = (event: Event): void => {
    if (event.target === this.#element) this.close();
  };
}
