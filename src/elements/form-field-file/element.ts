import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { formatSize } from '../../engine/rules/file.js';
import type { Field, FileValue, UploadHandler } from '../../engine/index.js';
import { inSpec } from '../control/associated-element.js';
import { CONTROL_PARTS } from '../container/contents.js';
import { FieldElement } from '../control/field-element.js';
import { toEntry, type FormValue } from '../control/form-value.js';
import { CLOSE, UPLOAD, icon, iconButton } from '../shared/icons.js';
import { renderActions } from '../shared/notices.js';
import { previewOf } from './preview.js';
import { styles } from './styles.js';

const filesOf = ({ plainValue }: Pick<Field, 'plainValue'>): FileValue[] =>
  Array.isArray(plainValue) ? plainValue : [];

/**
 * Files, chosen or dropped. One that breaks a limit is listed and flagged, so that the person sees
 * why.
 *
 * @tag form-field-file
 */
export class FormFieldFile extends FieldElement<FileValue[]> {
  static override styles: CSSResultGroup = [FieldElement.styles, styles];
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** The area to click or drop on. */
    'drop',
    /** One file. */
    'file',
    /** The thumbnail of an image. */
    'preview',
    /** The button that removes a file, and cancels its upload. */
    'remove',
  ];

  static override describe(field: Field): string {
    return filesOf(field)
      .map((file) => file?.name)
      .join(', ');
  }

  @property(inSpec()) accept: string | undefined;
  @property(inSpec({ type: Boolean })) multiple: boolean | undefined;
  /** Bytes, for each file. */
  @property(inSpec({ type: Number, attribute: 'max-size' })) maxSize: number | undefined;
  @property(inSpec({ type: Number, attribute: 'max-items' })) maxItems: number | undefined;
  /** Sends each file as soon as it is added. */
  @property(inSpec({ attribute: false })) upload: UploadHandler | undefined;

  protected readonly fieldType = 'file';

  constructor() {
    super();
    const onDrag = (event: DragEvent): void => {
      event.preventDefault();
      this.shadowRoot!.querySelector('[part~=drop]')?.classList.toggle(
        'over',
        event.type === 'dragover',
      );
      if (event.type === 'drop') this.#add([...(event.dataTransfer?.files ?? [])]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      this.addEventListener(type, onDrag);
  }

  protected override formValue(field: Field<FileValue[]>): FormValue {
    return filesOf(field).map(toEntry);
  }

  protected override controlAttributes(field: Field<FileValue[]>): Record<string, unknown> {
    return {
      ...super.controlAttributes(field),
      disabled: this.isDisabled || field.readonly,
      'aria-describedby': 'hint messages list',
    };
  }

  protected renderControl(field: Field<FileValue[]>): TemplateResult {
    const { accept, multiple } = field.spec;
    const onChange = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      this.#add([...input.files!]);
      // Otherwise the same file could not be chosen again after it is removed.
      input.value = '';
    };
    return html`<div class="files">
      <div part="drop">
        ${icon(UPLOAD)}<span aria-hidden="true"
          >${this.localize(field.spec.placeholder) || this.say('file.choose')}</span
        >
        <input
          part="input"
          type="file"
          title=""
          accept=${accept ?? nothing}
          ?multiple=${multiple}
          @change=${onChange}
        />
      </div>
      <ul id="list">
        ${filesOf(field).map((file) => this.#renderFile(field, file))}
      </ul>
    </div>`;
  }

  #renderFile(field: Field<FileValue[]>, file: FileValue): TemplateResult {
    const upload = field.uploads.find((entry) => entry.file === file);
    const isUploading = upload?.state === 'uploading';
    const remove = (): void => {
      this.focus();
      this.edit(filesOf(field).filter((other) => other !== file));
    };
    const label = isUploading
      ? `${this.say('ui.cancel')}: ${file.name}`
      : this.say('ui.remove', { name: file.name });
    const retry = { label: this.say('ui.retry'), run: () => (this.focus(), field.retry()) };
    return html`<li part="file">
      ${guard([file], () => previewOf(file))}
      <div>
        <bdi>${file.name}</bdi><small class="muted">${formatSize(file.size, this.locale)}</small>
        ${isUploading ? html`<progress part="progress" aria-label=${file.name} value=${upload.progress ?? nothing}></progress>` : nothing}
      </div>
      ${upload?.state === 'error' ? renderActions([retry]) : nothing}
      ${iconButton({ part: 'remove', path: CLOSE, label, disabled: this.isDisabled || field.readonly, run: remove })}
    </li>`;
  }

  #add(added: File[]): void {
    const field = this.current!;
    if (!added.length) return;
    const kept = field.spec.multiple ? filesOf(field) : [];
    const isNew = (file: File): boolean =>
      !kept.some(
        (other) =>
          other.name === file.name &&
          other.size === file.size &&
          (other as File).lastModified === file.lastModified,
      );
    this.edit([...kept, ...added.filter(isNew)]);
    // A refused file is said at once, whatever the form's strategy.
    field.showIssues();
  }
}
