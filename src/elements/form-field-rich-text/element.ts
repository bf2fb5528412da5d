// The rich-text control. ProseMirror is in editor.ts, which loads late.
import { nothing, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field } from '../../engine/index.js';
import { lazy } from '../../support/lazy.js';
import type { CellTraits } from '../control/cell-traits.js';
import { inSpec } from '../control/in-spec.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import { FieldElement } from '../control/field-element.js';
import { boxStyles } from '../control/field-styles.js';
import type { Arrangement } from '../control/frame.js';
import type { Editor } from './editor.js';
import { plainTextOf } from './html.js';

const editing = lazy(() => import('./editor.js'), 'Editor');

/**
 * Text with bold, italic, headings, lists and links, as HTML. The editor loads on first use.
 *
 * @tag form-field-rich-text
 */
export class FormFieldRichText extends FieldElement<string> {
  static override styles: CSSResultGroup = [FieldElement.styles, boxStyles];
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** The row of tools. */
    'toolbar',
    /** One of its buttons. */
    'tool',
    /** The bar in which a link is given its address. */
    'link-bar',
    /** The input of that bar. */
    'link-input',
    /** A button that shows only an icon. */
    'icon-button',
  ];

  static override describe({ plainValue }: Field): string {
    return plainValue == null ? '' : plainTextOf(`${plainValue}`);
  }

  static override prepare(): Promise<unknown> | undefined {
    return editing.load();
  }

  /** @internal */
  static override inCell: CellTraits = { hasInnerStops: true };

  /** The most characters that it may hold. */
  @property(inSpec({ type: Number })) maxLength: number | undefined;

  protected readonly fieldType = 'rich-text';
  #editor: Editor | undefined;

  /** Moves focus to its text. */
  override focus(options?: FocusOptions): void {
    super.focus(options);
    this.#editor?.focus();
  }

  /** @internal */
  protected override arrangement(): Arrangement {
    return 'box';
  }

  protected override controlAttributes(field: Field<string>): Record<string, unknown> {
    return {
      ...super.controlAttributes(field),
      'aria-readonly': field.readonly && 'true',
      tabindex: this.isDisabled ? -1 : 0,
    };
  }

  protected renderControl(field: Field<string>): unknown {
    const { module } = editing;
    if (!module) return nothing;
    this.#editor ??= new module.Editor(this, (value) => this.edit(value));
    return this.#editor.render(!this.isDisabled && !field.readonly);
  }
}
