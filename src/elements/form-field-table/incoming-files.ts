// Opens the import dialog for a file that is chosen or dropped.
import type { TableHost } from './host.js';
import { Importer } from './importer.js';
import type { Sheet } from './sheet.js';

export class IncomingFiles {
  readonly #host: TableHost;
  readonly #freeSheet: () => Sheet | undefined;
  #dialog: Importer | undefined;

  /** @param freeSheet - Gives nothing while the table is busy with another change. */
  constructor(host: TableHost, freeSheet: () => Sheet | undefined) {
    this.#host = host;
    this.#freeSheet = freeSheet;
  }

  get dialog(): Importer | undefined {
    return this.#dialog;
  }

  readonly open = (file: File | undefined): void => {
    const sheet = this.#freeSheet();
    if (!file || !sheet || !this.#host.editable || this.#dialog) return;
    this.#dialog = new Importer(this.#host, sheet, file, () => {
      this.#dialog = undefined;
      this.#host.requestUpdate();
    });
  };

  /** Imports a file that is dropped, unless a cell has taken it. */
  readonly onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files') || event.defaultPrevented) return;
    event.preventDefault();
    const grid = this.#host.renderRoot.querySelector('[part~=grid]');
    grid?.classList.toggle('over', event.type === 'dragover');
    if (event.type === 'drop') this.open(event.dataTransfer.files[0]);
  };
}
