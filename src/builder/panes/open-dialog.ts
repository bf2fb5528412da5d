// Opens a file or pasted text. What it replaces comes back with Undo.
import { html, nothing } from 'lit';
import { formatSize } from '../../engine/rules/file.js';
import { describe } from '../../support/data.js';
import type { Commands } from '../commands.js';
import { checkedCopyOf, idOf, identify } from '../document/identity.js';
import type { Opened } from '../exchange/index.js';
import { exchange } from '../loaders.js';
import type { Workbench } from '../workbench.js';
import type { DialogContent } from './dialog.js';
import { UPLOAD } from './icons.js';
import { labelled, textButton, valueOf } from './widgets.js';

/** Lists what an import has left out. */
const reportDialog = ({ say, dialog }: Workbench, { problems }: Opened): DialogContent => ({
  title: say('import.report'),
  render: () =>
    html`<p id="dialog-text">${say('import.reportText')}</p>
      <ul class="findings scroller" lang="en" dir="ltr" tabindex="0" aria-labelledby="dialog-title">
        ${problems.map(
          ({ where, message }) =>
            html`<li>
              <b>${where}</b>
              <div>${message}</div>
            </li>`,
        )}
      </ul>
      <div class="buttons">
        ${textButton(say('import.continue'), dialog.close, { look: 'primary' })}
      </div>`,
});

export class OpenDialog implements DialogContent {
  readonly title: string;
  readonly #bench: Workbench;
  readonly #commands: Commands;
  #text = '';
  #error: string | undefined;
  #isBusy = false;

  constructor(bench: Workbench, commands: Commands) {
    this.#bench = bench;
    this.#commands = commands;
    this.title = bench.say('import.title');
  }

  render(): unknown {
    const { say, root } = this.#bench;
    const choose = (): void => root.querySelector<HTMLElement>('dialog [type=file]')?.click();
    const box = html`<textarea
      class="code"
      rows="5"
      dir="ltr"
      spellcheck="false"
      @input=${this.#onText}
    ></textarea>`;
    return html`<p id="dialog-text">${say('import.text')}</p>
      <div
        class="dropzone"
        @dragover=${(event: Event) => event.preventDefault()}
        @drop=${this.#onDrop}
      >
        ${textButton(say('import.choose'), choose, { icon: UPLOAD, look: 'primary', disabled: this.#isBusy })}
        <span class="muted">${say(this.#isBusy ? 'loading' : 'import.drop')}</span>
        <input type="file" hidden aria-label=${say('import.choose')} @change=${this.#onFile} />
      </div>
      ${labelled(say('import.paste'), box)}
      ${this.#error ? html`<p class="notice failure">${this.#error}</p>` : nothing}
      <div class="buttons">
        ${textButton(say('import.blank'), this.#startBlank, { look: 'quiet apart' })}
        ${textButton(say('import.openText'), () => this.#open(this.#text), { disabled: this.#isBusy })}
      </div>`;
  }

  readonly #onText = (event: Event): void => {
    this.#text = valueOf(event);
  };

  readonly #onFile = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const [file] = input.files ?? [];
    // So that the same file can be chosen again, once it has been mended.
    input.value = '';
    if (file) void this.#open(file);
  };

  readonly #onDrop = (event: DragEvent): void => {
    event.preventDefault();
    const [file] = event.dataTransfer?.files ?? [];
    if (file) void this.#open(file);
  };

  readonly #startBlank = (): void => {
    this.#take({ format: 'formloom', spec: { formloom: 1, children: [] }, problems: [] });
  };

  async #read(source: File | string): Promise<Opened> {
    const { say } = this.#bench;
    await exchange.load();
    const { openFile, OpenError, MAX_SIZE } = exchange.module as NonNullable<
      typeof exchange.module
    >;
    try {
      if (typeof source === 'string') return await openFile(source, { locale: say.locale });
      // A file past the limit is refused before it is in memory.
      if (source.size > MAX_SIZE) {
        throw new OpenError('open.tooLarge', { size: formatSize(MAX_SIZE, say.locale) });
      }
      const bytes = new Uint8Array(await source.arrayBuffer());
      return await openFile(bytes, { name: source.name, locale: say.locale });
    } catch (error) {
      throw error instanceof OpenError ? new Error(say(error.key, error.params)) : error;
    }
  }

  async #open(source: File | string): Promise<void> {
    this.#isBusy = true;
    this.#error = undefined;
    this.#bench.requestUpdate();
    try {
      const opened = await this.#read(source);
      if (this.#bench.dialog.isOpen) this.#take(opened);
    } catch (error) {
      this.#error = describe(error);
      this.#bench.announce(this.#error);
    }
    this.#isBusy = false;
    this.#bench.requestUpdate();
  }

  #take(opened: Opened): void {
    const { editor, dialog, languages, say } = this.#bench;
    if (opened.format === 'spreadsheet') {
      this.#commands.insert(identify(checkedCopyOf(opened.table)), 'done.added');
    } else {
      const spec = identify(checkedCopyOf({ ...opened.spec }));
      languages.reset();
      editor.change((outline) => outline.of(spec), { select: idOf(spec) });
      this.#bench.announce(say('done.opened'));
    }
    dialog.close();
    if (opened.problems.length) dialog.open(reportDialog(this.#bench, opened));
  }
}
