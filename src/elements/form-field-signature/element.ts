// `<form-field-signature>`: a pad to sign on, and an input for those who type their name instead.
import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field, FileValue, UploadHandler } from '../../engine/index.js';
import { fileBehind } from '../../engine/live/uploads.js';
import { addDefaults } from '../../i18n/catalogue.js';
import { same } from '../../support/data.js';
import { ariaAttributes } from '../control/aria.js';
import type { CellTraits } from '../control/cell-traits.js';
import { FieldElement } from '../control/field-element.js';
import { toEntry, type FormValue } from '../control/form-value.js';
import type { Arrangement } from '../control/frame.js';
import { inSpec } from '../control/in-spec.js';
import { setAttributes } from '../shared/dom.js';
import { CHECK, icon } from '../shared/icons.js';
import { isolate, renderActions } from '../shared/notices.js';
import { CONTROL_PARTS, withStates } from '../shared/parts.js';
import { say } from '../shared/strings.js';
import { SIGNATURE_STRINGS } from '../strings/signature.js';
import { NO_INK, inkOf, type Ink, type Stroke } from './ink.js';
import { Pad } from './pad.js';
import { renderPicture } from './picture.js';
import { filesFor } from './png.js';
import { styles } from './styles.js';

addDefaults('en', SIGNATURE_STRINGS);

type Signed = Pick<Field, 'plainValue'>;

const filesOf = ({ plainValue }: Signed): FileValue[] =>
  Array.isArray(plainValue) ? plainValue.filter(Boolean) : [];

/**
 * A signature, drawn or typed. Its value is an array of one PNG file.
 *
 * @tag form-field-signature
 */
export class FormFieldSignature extends FieldElement<FileValue[]> {
  static override styles: CSSResultGroup = [FieldElement.styles, styles];
  /** A press on the pad must not send focus to the input, which would open a phone's keyboard. */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** The area to sign in. Its `color` is that of the ink on the screen. */
    'pad',
    /** The drawing in it. */
    'strokes',
    /** The line to sign on, with its words. */
    'baseline',
    /** The typed name, as it stands in the pad. */
    'handwriting',
    /** The picture of a signature that was made earlier. */
    'picture',
    /** The label of the input for a name. */
    'name-label',
    /** The input for a name. */
    'name-input',
    /** The row of buttons. */
    'tools',
    /** The button that takes back the last change. */
    'undo',
    /** The button that takes the signature away. */
    'clear',
  ];

  /** @internal */
  static override inCell: CellTraits = { isTall: true, columnWidth: () => 7 };

  static override describe(field: Field): string {
    const [file] = filesOf(field);
    if (!file) return '';
    const signed = say('signature.signed', field.form.locale);
    const name = inkOf(file)?.name;
    return name ? `${signed}: ${name}` : signed;
  }

  /** @internal */
  static override illustrate(field: Field, part: string): unknown {
    return filesOf(field).map((file) => renderPicture(file, part));
  }

  /** Bytes, for the file. */
  @property(inSpec({ type: Number, attribute: 'max-size' })) maxSize: number | undefined;
  /** Sends the file once the person has paused. */
  @property(inSpec({ attribute: false })) upload: UploadHandler | undefined;

  protected readonly fieldType = 'signature';
  readonly #pad = new Pad(this, (stroke) => this.#addStroke(stroke));
  /** The values before each of the person's changes, and the files that the last one gave. */
  #history: { earlier: FileValue[][]; files: FileValue[]; isTyping: boolean } | undefined;

  /** Moves focus to the input for a name. */
  override focus(options?: FocusOptions): void {
    const input = this.#nameInput;
    if (input) input.focus(options);
    else super.focus(options);
  }

  /** The `value` attribute holds the record of a file that is uploaded already, in a JSON array. */
  protected override parse(text: string): unknown {
    return JSON.parse(text || '[]');
  }

  protected override formValue(field: Field<FileValue[]>): FormValue {
    return filesOf(field).map(toEntry);
  }

  /** @internal */
  protected override arrangement(): Arrangement {
    return 'options';
  }

  /** @internal The input says by itself that it is required, and what has been typed. */
  protected override descriptionOf(field: Field<FileValue[]>): unknown[] {
    const isDrawn = filesOf(field).length > 0 && !this.#ink.name;
    const others = super.descriptionOf(field).filter((words) => words !== this.say('ui.required'));
    return [isDrawn && this.say('signature.signed'), ...others];
  }

  protected renderControl(field: Field<FileValue[]>): TemplateResult {
    const isEditable = !field.readonly && !this.isDisabled;
    return html`<div id="input" role="group" tabindex="-1">
      ${this.#renderPad(field, isEditable)}${isEditable ? this.#renderTools(field) : nothing}
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const input = this.#nameInput;
    if (!input || !this.current) return;
    setAttributes(input, ariaAttributes(input, this.current as Field, false, ''));
    // The space around a name is not part of it, and stays while it is being typed.
    const { name } = this.#ink;
    if (input.value.trim() !== name) input.value = name;
  }

  #renderPad(field: Field<FileValue[]>, isEditable: boolean): TemplateResult {
    const [file] = filesOf(field);
    const { strokes, name } = this.#ink;
    const isStored = !!file && !inkOf(file);
    const isTaken = isStored || !!name;
    // A finger that lands on a finished signature is more likely to be scrolling.
    const takes = ({ pointerType }: PointerEvent): boolean =>
      isEditable && !(isTaken && pointerType === 'touch');
    const { isDrawing } = this.#pad;
    const prompt = isEditable && !file && !isDrawing;
    return html`<div
      part=${withStates('pad', { active: isDrawing })}
      class=${isEditable && !isTaken ? 'open' : nothing}
      role="img"
      aria-label=${FormFieldSignature.describe(field as Field) || this.say('signature.unsigned')}
    >
      <div part="baseline">
        ${prompt ? isolate(this.localize(field.spec.placeholder) || this.say('signature.draw')) : nothing}
      </div>
      ${name && !isDrawing ? html`<div part="handwriting">${isolate(name)}</div>` : nothing}
      ${isStored && !isDrawing ? this.#renderStored(file) : nothing}
      ${this.#pad.render(name ? [] : strokes, takes)}
    </div>`;
  }

  #renderStored(file: FileValue): TemplateResult {
    return html`<div class="stored">
      ${renderPicture(file, 'picture') ?? nothing}
      <span part="value-text">${icon(CHECK)}${this.say('signature.signed')}</span>
    </div>`;
  }

  #renderTools(field: Field<FileValue[]>): TemplateResult {
    const button = (part: string, words: string, isOff: boolean, run: () => void): unknown =>
      // One that is off stays focusable, so that focus is not lost when a press turns it off.
      html`<button
        type="button"
        part=${withStates(`${part} button link`, { disabled: isOff })}
        class="link"
        aria-describedby="label"
        aria-disabled=${isOff}
        tabindex=${isOff ? -1 : 0}
        @click=${isOff ? nothing : run}
      >
        ${words}
      </button>`;
    const onInput = ({ target }: Event): void => this.#type((target as HTMLInputElement).value);
    return html`<div class="tools">
      <label part="name-label" id="name-label" for="name">${this.say('signature.type')}</label>
      <input
        part="input name-input"
        id="name"
        aria-labelledby="label name-label"
        autocomplete="off"
        autocapitalize="words"
        spellcheck="false"
        @input=${onInput}
      />
      <div part="tools" class="buttons">
        ${this.#renderUpload(field)}
        ${button('undo', this.say('ui.undo'), !this.#earlier.length, () => this.#undo())}
        ${button('clear', this.say('signature.clear'), !filesOf(field).length, () => this.#clear())}
      </div>
    </div>`;
  }

  #renderUpload(field: Field<FileValue[]>): unknown {
    const state = field.uploads[0]?.state;
    if (state === 'uploading') {
      const words = this.say('ui.sending');
      return html`<span
        part="progress"
        class="spinner"
        role="progressbar"
        aria-label=${words}
      ></span>`;
    }
    const run = (): void => {
      // The button goes when it is pressed.
      this.control?.focus();
      field.retry();
    };
    return state === 'error' ? renderActions([{ label: this.say('ui.retry'), run }]) : nothing;
  }

  get #nameInput(): HTMLInputElement | undefined {
    return this.shadowRoot?.querySelector('input') ?? undefined;
  }

  get #files(): FileValue[] {
    return this.current ? filesOf(this.current) : [];
  }

  get #ink(): Ink {
    return inkOf(this.#files[0]) ?? NO_INK;
  }

  /** There is nothing to go back to once the program, or the form's own undo, has set the value. */
  get #earlier(): FileValue[][] {
    const history = this.#history;
    return history && same(history.files, this.#files.map(fileBehind)) ? history.earlier : [];
  }

  #addStroke(stroke: Stroke): void {
    const { strokes, name } = this.#ink;
    this.#change({ strokes: name ? [stroke] : [...strokes, stroke], name: '' });
  }

  #type(text: string): void {
    const name = text.trim();
    if (name !== this.#ink.name) this.#change({ ...this.#ink, name }, true);
  }

  #clear(): void {
    this.#change(NO_INK);
    this.announce('signature.unsigned');
  }

  /** A name that is typed in one go is one step to undo. */
  #change(ink: Ink, isTyping = false): void {
    const earlier = this.#earlier;
    const goesOn = isTyping && this.#history?.isTyping && earlier.length > 0;
    const files = filesFor(ink);
    this.#history = { earlier: goesOn ? earlier : [...earlier, this.#files], files, isTyping };
    this.edit(files);
  }

  #undo(): void {
    const earlier = [...this.#earlier];
    const files = earlier.pop() ?? [];
    this.#history = { earlier, files: files.map(fileBehind), isTyping: false };
    this.edit(files);
    this.announce(files.length ? 'signature.signed' : 'signature.unsigned');
  }
}
