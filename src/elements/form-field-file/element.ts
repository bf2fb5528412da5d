// The file control: an area to click or drop on, and the list of files with their uploads.
import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { guard } from 'lit/directives/guard.js';
import { formatSize } from '../../engine/rules/file.js';
import type { Field, FileValue, UploadHandler } from '../../engine/index.js';
import { inSpec } from '../control/in-spec.js';
import { CONTROL_PARTS, withStates } from '../shared/parts.js';
import { FieldElement } from '../control/field-element.js';
import { toEntry, type FormValue } from '../control/form-value.js';
import { CLOSE, UPLOAD, icon, iconButton } from '../shared/icons.js';
import { renderActions } from '../shared/notices.js';
import { previewOf } from './preview.js';
import { styles } from './styles.js';

const filesOf = ({ plainValue }: Pick<Field, 'plainValue'>): FileValue[] =>
  Array.isArray(plainValue) ? plainValue : [];

const isSameFile = (known: FileValue, file: File): boolean =>
  known.name === file.name &&
  known.size === file.size &&
  (known as File).lastModified === file.lastModified;

const renderProgress = (name: string, progress: number | undefined): TemplateResult =>
  html`<progress part="progress" aria-label=${name} value=${progress ?? nothing}></progress>`;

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
    /** The area to click or drop on. It is `is-active` while a file is dragged over it. */
    'drop',
    /** One file. */
    'file',
    /** The thumbnail of an image. */
    'preview',
    /** The button that removes a file, and cancels its upload. */
    'remove',
    /** The words in the area to drop on. */
    'drop-text',
    /** The list of files. */
    'files',
    /** The name of a file. */
    'file-name',
    /** The size of a file. */
    'file-size',
    /** A button that shows only an icon. */
    'icon-button',
  ];

  static override describe(field: Field): string {
    return filesOf(field)
      .map((file) => file?.name)
      .join(', ');
  }

  /** The endings and types that it takes, as on a native input. */
  @property(inSpec()) accept: string | undefined;
  /** Takes more than one file. */
  @property(inSpec({ type: Boolean })) multiple: boolean | undefined;
  /** Bytes, for each file. */
  @property(inSpec({ type: Number, attribute: 'max-size' })) maxSize: number | undefined;
  /** The most files that it may hold. */
  @property(inSpec({ type: Number, attribute: 'max-items' })) maxItems: number | undefined;
  /** Sends each file as soon as it is added. */
  @property(inSpec({ attribute: false })) upload: UploadHandler | undefined;

  protected readonly fieldType = 'file';
  #isDraggedOver = false;
  /** The names of the files that were not stored yet at the last render. */
  #uploading: string[] = [];

  constructor() {
    super();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      this.addEventListener(type, (event) => this.#onDrag(event as DragEvent));
    }
  }

  /** The `value` attribute holds the records of files that are uploaded already, as JSON. */
  protected override parse(text: string): unknown {
    return JSON.parse(text || '[]');
  }

  protected override formValue(field: Field<FileValue[]>): FormValue {
    return filesOf(field).map(toEntry);
  }

  protected override controlAttributes(field: Field<FileValue[]>): Record<string, unknown> {
    return {
      ...super.controlAttributes(field),
      disabled: this.isDisabled || field.readonly,
    };
  }

  /** @internal */
  protected override descriptionOf(field: Field<FileValue[]>): unknown[] {
    const names = FormFieldFile.describe(field as Field);
    return [names && this.say('ui.chosen', { names }), ...super.descriptionOf(field)];
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const field = this.current;
    if (!field) return;
    const unfinished = field.uploads.filter(({ state }) => state !== 'done');
    // A stored file's record takes its place, and has only the name in common with it.
    for (const { name } of filesOf(field)) {
      const isDone =
        this.#uploading.includes(name) && !unfinished.some(({ file }) => file.name === name);
      if (isDone) this.announce('ui.uploaded', { name });
    }
    this.#uploading = unfinished.map(({ file }) => file.name);
  }

  protected renderControl(field: Field<FileValue[]>): TemplateResult {
    const { accept, multiple } = field.spec;
    const onChange = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      this.#add(input.files);
      // Otherwise the same file could not be chosen again after it is removed.
      input.value = '';
    };
    const prompt = this.localize(field.spec.placeholder) || this.say('file.choose');
    return html`<div class="files">
      <div part=${withStates('drop', { active: this.#isDraggedOver })}>
        ${icon(UPLOAD)}<span part="drop-text" aria-hidden="true"><bdi>${prompt}</bdi></span>
        <input
          part="input"
          type="file"
          title=""
          accept=${accept ?? nothing}
          ?multiple=${multiple}
          @change=${onChange}
        />
      </div>
      <ul part="files">
        ${filesOf(field).map((file) => this.#renderFile(field, file))}
      </ul>
    </div>`;
  }

  #renderFile(field: Field<FileValue[]>, file: FileValue): TemplateResult {
    const upload = field.uploads.find((entry) => entry.file === file);
    const isUploading = upload?.state === 'uploading';
    // Each button goes when it is pressed, so it first hands focus to the input.
    const remove = (): void => {
      this.focus();
      this.edit(filesOf(field).filter((other) => other !== file));
      this.announce('ui.removed', { name: file.name });
    };
    const label = isUploading
      ? `${this.say('ui.cancel')}: ${file.name}`
      : this.say('ui.remove', { name: file.name });
    const removeButton = iconButton({
      part: 'remove',
      path: CLOSE,
      label,
      disabled: this.isDisabled || field.readonly,
      run: remove,
    });
    const retry = (): void => {
      this.focus();
      field.retry();
    };
    const actions = [{ label: this.say('ui.retry'), run: retry }];
    return html`<li part="file">
      ${guard([file], () => previewOf(file))}
      <div>
        <bdi part="file-name">${file.name}</bdi
        ><small part="file-size" class="muted"
          ><bdi>${formatSize(file.size, this.locale)}</bdi></small
        >
        ${isUploading ? renderProgress(file.name, upload.progress) : nothing}
      </div>
      ${upload?.state === 'error' ? renderActions(actions) : nothing} ${removeButton}
    </li>`;
  }

  #onDrag(event: DragEvent): void {
    event.preventDefault();
    this.#isDraggedOver = event.type === 'dragover';
    this.requestUpdate();
    if (event.type === 'drop') this.#add(event.dataTransfer?.files);
  }

  #add(files: FileList | null | undefined): void {
    const field = this.current;
    if (!field || !files?.length) return;
    const kept = field.spec.multiple ? filesOf(field) : [];
    const added = [...files].filter((file) => !kept.some((known) => isSameFile(known, file)));
    this.edit([...kept, ...added]);
    const name = added.map((file) => file.name).join(', ');
    if (name && !field.readonly && !this.isDisabled) this.announce('ui.added', { name });
    // A refused file is said at once, whatever the form's strategy.
    field.showIssues();
  }
}
