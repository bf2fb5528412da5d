// `<form-page>`: one page of a form.
import { css, type CSSResultGroup } from 'lit';
import * as t from '../../theme/tokens.js';
import { LayoutElement } from '../container/layout-element.js';

const styles = css`
  [part~='page'] {
    outline: none;
  }
  #title {
    font-size: ${t.pageTitleSize};
  }
`;

/**
 * One page of a form.
 *
 * @tag form-page
 */
export class FormPage extends LayoutElement {
  static override styles: CSSResultGroup = [LayoutElement.styles, styles];
  /** @internal */
  static override parts = [
    ...LayoutElement.parts,
    /** The whole page. */
    'page',
  ];
}
