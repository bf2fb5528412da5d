// What the checkbox and the switch share.
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { yesOrNo } from '../../engine/definition/types/boolean.js';
import type { Field } from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import type { CellTraits } from './cell-traits.js';
import { isOn } from '../model/attribute-text.js';
import { inSpec } from './in-spec.js';
import { FieldElement } from './field-element.js';
import { tickStyles } from './field-styles.js';
import type { FormValue } from './form-value.js';
import type { Arrangement } from './frame.js';
import { isVueTick } from './v-model.js';
import { isolate } from '../shared/notices.js';

/** The field's `trueText` or `falseText`, whichever fits its value. */
function wordsOf({ plainValue, spec, form }: Field): string {
  if (typeof plainValue !== 'boolean') return '';
  return localize(plainValue ? spec.trueText : spec.falseText, form.locale);
}

/**
 * A control that is on or off. In a native form it sends its `value` attribute, or `on`, while it
 * is on.
 *
 * @cssstate selected - It is on.
 */
export abstract class BooleanElement extends FieldElement<boolean> {
  static override styles: CSSResultGroup = [FieldElement.styles, tickStyles];

  static override describe(field: Field): string {
    const value = field.plainValue;
    if (typeof value !== 'boolean') return super.describe(field);
    return wordsOf(field) || yesOrNo(value, field.form.locale);
  }

  /** @internal */
  static override inCell: CellTraits = { valueKind: 'boolean' };

  /** Whether it starts on, and is reset to on. */
  @property({ type: Boolean, attribute: 'checked' }) defaultChecked = false;
  /** The words beside it while it is on. */
  @property(inSpec({ attribute: 'true-text' })) trueText: string | undefined;
  /** The words beside it while it is off. */
  @property(inSpec({ attribute: 'false-text' })) falseText: string | undefined;

  /** Whether the value is `true`. */
  @property({ attribute: false })
  get checked(): boolean {
    return this.value === true;
  }

  set checked(checked: boolean) {
    this.value = isOn(checked);
  }

  /** @internal */
  protected override arrangement(): Arrangement {
    return 'beside';
  }

  /** @internal */
  protected override takesAsSentValue(value: unknown): boolean {
    const isSent = typeof value === 'string' || (typeof value !== 'boolean' && isVueTick(this));
    if (isSent) this.defaultValue = `${value}`;
    return isSent;
  }

  /** @internal */
  protected override initialValue(): unknown {
    return this.defaultChecked || undefined;
  }

  protected override formValue(field: Field<boolean>): FormValue {
    return field.plainValue === true ? (this.defaultValue ?? 'on') : null;
  }

  /** @internal */
  protected override onLabelClick(): void {
    this.focus();
    if (this.current) this.toggle(this.current);
  }

  /** @internal */
  protected toggle(field: Field<boolean>): void {
    this.edit(field.plainValue !== true);
  }

  /** @internal */
  protected override renderLabel(field: Field<boolean>): TemplateResult {
    const words = wordsOf(field as Field);
    const valueText = words ? html`<span part="value-text">${isolate(words)}</span>` : nothing;
    return html`${super.renderLabel(field)}${valueText}`;
  }
}
