// What the group, the list and the table share: a fieldset, and the specs of the fields in it.
import { css, html, nothing, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field, NodeSpec } from '../../engine/index.js';
import * as t from '../../theme/tokens.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import { slotted } from '../shared/dom.js';
import { CompoundElement } from './compound-element.js';
import { classOf } from './frame.js';
import { renderText } from '../shared/markup.js';

const styles = css`
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend[part~='label'] {
    /* This takes it off the fieldset's border, so that it is laid out like any other label. */
    float: left;
    margin: 0;
    padding: 0;
    font-size: ${t.sectionTitleSize};
    font-weight: ${t.titleWeight};
  }
  [part~='control'] {
    display: block;
    min-height: 0;
  }
  legend:not(.unseen) ~ [part~='control'] {
    margin-top: ${t.space(3)};
  }
`;

/** A control that holds other fields: a group, a list or a table. */
export abstract class ContainerElement<T> extends CompoundElement<T> {
  static override styles: CSSResultGroup = [CompoundElement.styles, styles];
  /** @internal */
  static override parts: readonly string[] = [
    ...CONTROL_PARTS,
    /** The label, which here is the title of a set of fields. */
    'legend',
  ];

  /** The specs of the fields in it, where it has no model; as an attribute, JSON. */
  @property({ type: Array }) fields: readonly NodeSpec[] | undefined;

  /** @internal Whether the person may change it. */
  get editable(): boolean {
    return !this.isDisabled && !this.current?.readonly;
  }

  protected override ownSpec(): NodeSpec {
    const spec = super.ownSpec();
    return spec.item ? spec : { ...spec, children: this.fields ?? [] };
  }

  /** @internal */
  protected override onLabelClick(): void {}

  protected override controlAttributes(): Record<string, unknown> {
    return {
      'aria-describedby': 'hint messages',
      'aria-label': this.isStandalone && !this.label && this.outsideLabel,
    };
  }

  protected override render(): unknown {
    const field = this.current;
    if (!field) return super.render();
    const text = this.labelText(field);
    const hasLegend = !this.bare && (text || slotted(this, 'label'));
    const look = classOf(this.isLabelUnseen(field), this.markInUse);
    // Space after the words would stand before the asterisk.
    // prettier-ignore
    const legend = html`<legend part="label legend" id="label" class=${look}
      ><slot name="label">${renderText(field as Field, 'label', text)}</slot></legend>`;
    return html`<fieldset part="field" id="input">
      ${hasLegend ? legend : nothing} ${this.renderHint(field)}
      <div id="messages">${this.renderMessages(field)}</div>
      <div part="control">${this.renderObstacle(field) ?? this.renderControl(field)}</div>
    </fieldset>`;
  }
}
