// `<form-field-textarea>`: several lines of text.
import { css, html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field } from '../../engine/index.js';
import * as t from '../../theme/tokens.js';
import type { CellTraits } from '../control/cell-traits.js';
import { inSpec } from '../control/in-spec.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import { TypedElement } from '../control/typed-element.js';

const MIN_ROWS = 3;
const MAX_ROWS = 12;
/** More characters than fill the tallest box; to lay out the rest would only slow typing down. */
const MEASURED_LENGTH = 20_000;

// An unseen copy of the text gives the box its height, so it is right at any width with nothing
// measured.
const styles = css`
  .grow {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    min-width: 0;
  }
  .grow::after {
    content: attr(data-text) ' ';
    visibility: hidden;
    min-height: calc(var(--_min) * 1lh);
    max-height: calc(var(--_max) * 1lh);
    box-sizing: content-box;
    overflow: hidden;
    white-space: pre-wrap;
    overflow-wrap: break-word;
  }
  .grow::after,
  [part~='box'] .grow #input,
  .grow ::slotted(textarea) {
    grid-area: 1 / 1;
    width: auto;
    padding: calc((${t.controlHeight} - 1lh) / 2 - ${t.borderWidth}) ${t.inputPadding};
    resize: none;
  }
`;

/**
 * Several lines of text, in a box that grows between its row limits.
 *
 * @tag form-field-textarea
 */
export class FormFieldTextarea extends TypedElement<string> {
  static override styles: CSSResultGroup = [TypedElement.styles, styles];
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** The character count. */
    'counter',
  ];

  /** @internal */
  static override inCell: CellTraits = { isLarge: true };

  /** The fewest characters that it may hold. */
  @property(inSpec({ type: Number })) minLength: number | undefined;
  /** The most characters that it may hold. More can be typed, and is an error. */
  @property(inSpec({ type: Number })) maxLength: number | undefined;
  /** The fewest lines that the box shows. */
  @property(inSpec({ type: Number, attribute: 'min-rows' })) minRows: number | undefined;
  /** The most lines that the box grows to, before it scrolls. */
  @property(inSpec({ type: Number, attribute: 'max-rows' })) maxRows: number | undefined;
  /** Shows a character count. */
  @property(inSpec({ type: Boolean })) counter: boolean | undefined;

  protected readonly fieldType = 'textarea';

  /** @internal */
  protected toText(value: string): string {
    return `${value}`;
  }

  /** @internal */
  protected onText(text: string): void {
    this.edit(text);
  }

  /** @internal */
  protected override isTextItsValue(): boolean {
    return true;
  }

  protected renderControl({ plainValue }: Field<string>): TemplateResult {
    const own = html`<textarea id="input" part="input" rows="1"></textarea>`;
    const copy = `${plainValue ?? ''}`.slice(0, MEASURED_LENGTH);
    return html`<div class="grow" data-text=${copy}>${this.renderInput(own)}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const style = this.renderRoot.querySelector<HTMLElement>('.grow')?.style;
    if (!style || !this.current) return;
    const { spec } = this.current;
    const { maxRows } = spec;
    const usualRows = this.bare ? 1 : Math.min(MIN_ROWS, maxRows ?? MIN_ROWS);
    const minRows = spec.minRows ?? usualRows;
    style.setProperty('--_min', `${minRows}`);
    style.setProperty('--_max', `${maxRows ?? Math.max(MAX_ROWS, minRows)}`);
  }
}
