// `<form-summary>`: the list of errors, with links to their fields.
import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field, Form, Issue, Layout } from '../../engine/index.js';
import { common } from '../../theme/common.js';
import * as t from '../../theme/tokens.js';
import { ALERT, icon } from '../shared/icons.js';
import { levelIn } from '../model/lineage.js';
import { hushIssues } from '../model/issue-speech.js';
import { ModelElement } from '../model/model-element.js';
import { placeOf, questionFor, withQuestion } from '../model/naming.js';
import { revealField } from '../model/reveal.js';

const USUAL_LIMIT = 10;

const styles = css`
  [part~='summary'] {
    padding: ${t.space(4)};
    border: 2px solid ${t.error};
    border-radius: ${t.radius};
    background: ${t.surface};
    color: ${t.text};
    scroll-margin: ${t.space(6)};
  }
  #title {
    display: flex;
    align-items: center;
    gap: ${t.space(2)};
    font-weight: ${t.titleWeight};
  }
  span {
    display: inline-flex;
  }
  [part~='summary-icon'],
  a {
    color: ${t.error};
  }
  ul {
    margin: ${t.space(2)} 0 0;
    padding: 0;
    padding-inline-start: calc(1.25em + ${t.space(2)});
    list-style: none;
    overflow-wrap: anywhere;
  }
  a {
    display: inline-block;
    min-height: 1.5rem;
    padding-block: ${t.space(0.5)};
    text-underline-offset: 0.2em;
  }
`;

/**
 * The errors that a form shows, each as a link to its field.
 *
 * @tag form-summary
 * @slot title - Replaces the title.
 * @cssstate hidden - There is no error to show.
 */
export class FormSummary extends ModelElement {
  static override styles: CSSResultGroup = [common, styles];
  /** @internal */
  static parts = [
    /** The whole summary. */
    'summary',
    /** Its title. */
    'summary-title',
    /** The link to one error. */
    'summary-link',
    /** The icon in its title. */
    'summary-icon',
    /** The list of errors. */
    'summary-list',
    /** One line of the list. */
    'summary-item',
    /** The row or the section that an error is in. */
    'summary-row',
    /** Any icon. */
    'icon',
  ];

  /**
   * The form, page, section or field whose errors it lists. Inside a `<form-root>` the default is
   * its form.
   */
  @property({ attribute: false }) model: Pick<Form<unknown>, 'root'> | Field | Layout | undefined;
  /** How many errors it lists; the rest are counted. */
  @property({ type: Number }) limit: number = USUAL_LIMIT;

  /** @internal */
  protected override readonly isRevealTarget = false;
  /** Gathered once in each update, for both the states and the render. */
  #errors: { count: number; issues: Issue[] } = { count: 0, issues: [] };

  /** Moves focus to it, so that it is read out. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('[part~=summary]')?.focus(options);
    // It speaks for all the fields, some of which have yet to draw their errors.
    setTimeout(hushIssues);
  }

  /** @internal */
  protected find(): Field | Layout | undefined {
    const model = this.model ?? this.context?.form;
    return model && 'root' in model ? model.root : model;
  }

  /** @internal */
  protected override states(part: Field | Layout): Record<string, boolean> {
    this.#errors = part.shownErrors(this.limit ?? USUAL_LIMIT);
    return { hidden: !this.#errors.count };
  }

  protected override render(): TemplateResult | typeof nothing {
    const { count, issues } = this.#errors;
    if (!this.current || !count) return nothing;
    const { form } = this.current;
    const link = (issue: Issue): TemplateResult => {
      const field = form.field(issue.path);
      const follow = (event: Event): void => {
        event.preventDefault();
        void revealField(field, this);
      };
      const words = withQuestion(questionFor(field, issue), issue.message);
      const place = placeOf(field);
      // It is in the link, since a screen reader lists links with nothing around them.
      const row = place ? html` <bdi part="summary-row">(${place})</bdi>` : nothing;
      return html`<li part="summary-item">
        <a part="summary-link" href="#" @click=${follow}><bdi>${words}</bdi>${row}</a>
      </li>`;
    };
    const unlisted = count - issues.length;
    const more = unlisted
      ? html`<li part="summary-item">${this.say('ui.more', { count: unlisted })}</li>`
      : nothing;
    return html`<div
      part="summary"
      role="group"
      tabindex="-1"
      aria-labelledby="title"
      aria-describedby="list"
    >
      <div part="summary-title" id="title" role="heading" aria-level=${levelIn(form.root)}>
        <span part="summary-icon">${icon(ALERT)}</span
        ><slot name="title">${this.say('ui.problems', { count })}</slot>
      </div>
      <ul part="summary-list" id="list">
        ${issues.map(link)}${more}
      </ul>
    </div>`;
  }
}
