// `<form-section>`: a titled set of fields.
import { css, type CSSResultGroup } from 'lit';
import * as t from '../../theme/tokens.js';
import { LayoutElement } from '../container/layout-element.js';

const styles = css`
  [part~='section'] {
    margin-bottom: ${t.space(2)};
  }
  [part~='title'] {
    padding-bottom: ${t.space(2)};
    border-bottom: 1px solid ${t.divider};
    font-size: 1.0625em;
  }
`;

/**
 * A titled set of fields.
 *
 * @tag form-section
 */
export class FormSection extends LayoutElement {
  static override styles: CSSResultGroup = [LayoutElement.styles, styles];
  /** @internal */
  static override parts = [
    ...LayoutElement.parts,
    /** The whole section. */
    'section',
  ];
}
