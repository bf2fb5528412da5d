// `<form-field-text>`: one line of text, with an optional formatter, suggestions or password
// toggle.
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type {
  Field,
  NodeSpec,
  OptionSource,
  OptionSpec,
  TextFormatter,
} from '../../engine/index.js';
import { allOf, lazy } from '../../support/lazy.js';
import type { CellTraits } from '../control/cell-traits.js';
import { inSpec } from '../control/in-spec.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import { icon } from '../shared/icons.js';
import { decimalInputMode } from '../control/keypad.js';
import { TypedElement, type TextInput } from '../control/typed-element.js';
import type { Listbox } from '../popup/listbox.js';
import { listboxes, loadListbox } from '../popup/loaders.js';

const masking = lazy(() => import('./masking.js'), 'applyFormatter');

const EYE = 'M2 12s4-7 10-7 10 7 10 7-4 7-10 7S2 12 2 12zm10-3a3 3 0 100 6 3 3 0 000-6z';
const SLASH = 'M4 4l16 16';

/** A formatter is resolved once for each spec and language, and not at each keystroke. */
const formatters = new WeakMap<object, [locale: string, formatter: TextFormatter]>();

function formatterOf({ spec, form }: Pick<Field, 'spec' | 'form'>): TextFormatter | undefined {
  if (!spec.formatter || !masking.module) return undefined;
  const [locale, known] = formatters.get(spec) ?? [];
  if (locale === form.locale) return known;
  const formatter = masking.module.resolveFormatter(spec.formatter, form.locale);
  formatters.set(spec, [form.locale, formatter]);
  return formatter;
}

/** Stored text that a mask would change is shown as it is, so that what is seen is what is sent. */
function textOf(value: unknown, field: Pick<Field, 'spec' | 'form'>): string {
  const formatter = field.spec.raw && formatterOf(field);
  const raw = `${value}`;
  if (!formatter) return raw;
  const text = formatter.fromRaw?.(raw) ?? formatter.format(raw);
  return (formatter.raw?.(text) ?? raw) === raw ? text : raw;
}

const rawOf = (text: string, formatter: TextFormatter): string =>
  formatter.raw?.(text) ?? text.replace(/[^\p{L}\p{N}]/gu, '');

function asTyped(text: string, field: Pick<Field, 'spec' | 'form'>): string | null {
  const formatter = formatterOf(field);
  if (!formatter) return text;
  if (formatter.keeps?.(text) === false) return null;
  const formatted = formatter.format(text);
  return field.spec.raw ? rawOf(formatted, formatter) : formatted;
}

/**
 * One line of text.
 *
 * @tag form-field-text
 */
export class FormFieldText extends TypedElement<string> {
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** The button that shows a password. */
    'reveal',
    /** The character count. */
    'counter',
    /** The popup of suggestions. */
    'listbox',
    /** One suggestion. */
    'option',
    /** The heading of a group of suggestions. */
    'option-group',
    /** The list of suggestions. */
    'options',
    /** Any popup. */
    'popup',
    /** What the popup says in place of options. */
    'listbox-status',
    /** An option in the popup. */
    'listbox-option',
    /** The hint of an option. */
    'option-hint',
    /** A button that shows only an icon. */
    'icon-button',
  ];

  /** @internal */
  static override inCell: CellTraits = { asTyped };

  static override describe(field: Field): string {
    const { spec, plainValue } = field;
    if (typeof plainValue !== 'string') return super.describe(field);
    return spec.input === 'password' ? '••••••••' : textOf(plainValue, field);
  }

  static override prepare({ spec }: Pick<Field, 'spec'>): Promise<unknown> | undefined {
    return allOf(spec.formatter && masking.load(), spec.suggestions && loadListbox());
  }

  /** What kind of text it takes, which decides the keyboard and the check. */
  @property(inSpec()) input: 'text' | 'email' | 'url' | 'tel' | 'password' | 'search' | undefined;
  /** The fewest characters that it may hold. */
  @property(inSpec({ type: Number })) minLength: number | undefined;
  /** The most characters that it may hold. More can be typed, and is an error. */
  @property(inSpec({ type: Number })) maxLength: number | undefined;
  /** A regular expression that the whole text must match. */
  @property(inSpec()) pattern: string | undefined;
  /** The name of a built-in formatter, or a formatter. */
  @property(inSpec()) formatter: string | { mask: string } | TextFormatter | undefined;
  /** Short for a `formatter` of `{ mask }`. */
  @property() mask: string | undefined;
  /** Makes the value the text without what the formatter adds. */
  @property(inSpec({ type: Boolean })) raw: boolean | undefined;
  /** Suggestions or a source of them; as an attribute, JSON. */
  @property(inSpec({ type: Array })) suggestions:
    readonly OptionSpec<string>[] | OptionSource<string> | undefined;
  /** Shows a character count. */
  @property(inSpec({ type: Boolean })) counter: boolean | undefined;

  protected readonly fieldType = 'text';
  #listbox: Listbox | undefined;
  #revealed = false;

  protected override ownSpec(): NodeSpec {
    const autocapitalize = this.getAttribute('autocapitalize') ?? undefined;
    return {
      formatter: this.mask ? { mask: this.mask } : undefined,
      autocapitalize,
      ...super.ownSpec(),
    };
  }

  /** @internal */
  protected toText(value: string, field: Field<string>): string {
    return textOf(value, field);
  }

  /** @internal */
  protected onText(text: string, field: Field<string>): void {
    const formatter = formatterOf(field);
    if (formatter?.keeps?.(text) === false) {
      this.edit(null, text);
    } else if (formatter && field.spec.raw) {
      this.edit(rawOf(text, formatter), text || undefined);
    } else {
      this.edit(text);
    }
    if (text && this.matches(':focus-within')) this.#listbox?.search(text);
    else this.#listbox?.close();
  }

  /** @internal */
  protected override isTextItsValue({ spec }: Field<string>): boolean {
    return !spec.raw;
  }

  /** @internal */
  protected override rewrite(input: TextInput, before: string, event: InputEvent): void {
    const formatter = this.current && formatterOf(this.current);
    if (formatter) masking.module?.applyFormatter(input, formatter, before, event);
  }

  /** @internal */
  protected override onKey(event: KeyboardEvent): void {
    this.#listbox?.onKey(event, this.control?.value ?? '');
  }

  protected override onLeave(): void {
    super.onLeave();
    this.#listbox?.close();
  }

  protected override controlAttributes(field: Field<string>): Record<string, unknown> {
    const { input = 'text', formatter } = field.spec;
    const isAddress = input === 'email' || input === 'url';
    const inputMode = formatterOf(field)?.inputMode;
    const keypad = inputMode === 'decimal' ? decimalInputMode(field) : inputMode;
    const isLeftToRight = isAddress || input === 'tel' || (inputMode && inputMode !== 'text');
    return {
      ...super.controlAttributes(field),
      ...this.#listbox?.attributes,
      // An email input hides its caret from script, which a formatter needs.
      type: this.#revealed || (formatter && input === 'email') ? 'text' : input,
      inputmode: input === 'text' && keypad,
      dir: isLeftToRight && 'ltr',
      ...((isAddress || input === 'password') && {
        spellcheck: 'false',
        autocapitalize: 'none',
        autocorrect: 'off',
      }),
    };
  }

  protected renderControl({ spec }: Field<string>): unknown {
    this.#updateListbox(!!spec.suggestions);
    const addition = spec.input === 'password' ? this.#renderReveal() : this.#listbox?.render();
    return [this.renderInput(), addition ?? nothing];
  }

  #updateListbox(isWanted: boolean): void {
    if (isWanted && listboxes.module) {
      this.#listbox ??= new listboxes.module.Listbox(this as never, ({ value }) => {
        this.edit(`${value}`);
        this.#listbox?.close();
      });
    } else if (this.#listbox) {
      this.removeController(this.#listbox);
      this.#listbox = undefined;
    }
  }

  #renderReveal(): TemplateResult {
    const toggle = (): void => {
      this.#revealed = !this.#revealed;
      this.requestUpdate();
    };
    return html`<button
      type="button"
      part="reveal button icon-button"
      class="icon-button"
      aria-pressed=${this.#revealed}
      ?disabled=${this.isDisabled}
      @click=${toggle}
    >
      ${icon(this.#revealed ? EYE + SLASH : EYE)}<span class="unseen"
        >${this.say('ui.showPassword')}</span
      >
    </button>`;
  }
}
