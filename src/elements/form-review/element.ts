import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Field, Form, Layout } from '../../engine/index.js';
import { common, headings } from '../../theme/common.js';
import { holdsFields, isField } from '../container/contents.js';
import { controlClassOf, describeField } from '../control/describe.js';
import { levelIn } from '../container/layout-element.js';
import { ModelElement } from '../model/model-element.js';
import { revealField } from '../model/reveal.js';
import { styles } from './styles.js';

type Part = Field | Layout;

const isActive = (part: Part): boolean => !part.hidden && !part.disabled;
const isAnswer = (part: Part): boolean =>
  part.type !== 'hidden' &&
  part.type !== 'empty' &&
  !(part.type === 'action' && (part as Field).plainValue === null);
const cellsOf = (part: Part): Field[] =>
  part.children.flatMap((child) => (isField(child) ? child : cellsOf(child))).filter(isAnswer);

/**
 * The active answers of a form by page and section, each with a link to change it.
 *
 * @tag form-review
 * @slot title - Replaces the title.
 * @csspart review - The whole review.
 * @csspart review-title - Its title.
 * @csspart review-heading - The title of a page, a section, a group or a list.
 * @csspart review-answer - One label with its value.
 * @csspart review-label - The label.
 * @csspart review-value - The value.
 * @csspart review-change - The link to the field.
 */
export class FormReview extends ModelElement {
  static override styles: CSSResultGroup = [common, headings, styles];

  /** The form, page or section to review. Inside a `<form-root>` the default is its form. */
  @property({ attribute: false }) model: Pick<Form<unknown>, 'root'> | Layout | undefined;
  /** How many rows of a list or table it shows; the rest are counted. */
  @property({ type: Number }) limit = 200;

  /** @internal */
  protected override readonly isTarget = false;

  override focus(options?: FocusOptions): void {
    this.shadowRoot?.getElementById('title')?.focus(options);
  }

  /** @internal */
  protected find(): Part | undefined {
    const model = this.model ?? this.context?.form;
    return model && 'root' in model ? model.root : model;
  }

  /** @internal */
  protected override listen(part: Part): () => void {
    return part.form.subscribe(() => this.requestUpdate());
  }

  protected override render(): TemplateResult | typeof nothing {
    const part = this.current;
    if (!part) return nothing;
    const level = levelIn(part.form.root);
    return html`<div part="review">
      <div part="review-title" id="title" role="heading" aria-level=${level} tabindex="-1">
        <slot name="title">${this.say('review.title')}</slot>
      </div>
      ${this.#renderAll(part.children, level + 1)}
    </div>`;
  }

  #renderAll(parts: Part[], level: number): unknown[] {
    return parts
      .filter((part) => isActive(part) && isAnswer(part))
      .map((part) => this.#renderPart(part, level));
  }

  #renderPart(part: Part, level: number, label = isField(part) ? part.label : part.title): unknown {
    const inside = (parts: Part[]): unknown => {
      const content = this.#renderAll(parts, label ? level + 1 : level);
      const heading = html`<div
        part="review-heading"
        role="heading"
        aria-level=${level}
        class=${part.type === 'page' ? 'page' : 'minor'}
      >
        ${label}
      </div>`;
      return content.length ? [label ? heading : nothing, content] : nothing;
    };
    if (!isField(part)) return inside(part.children);
    if (part.type === 'group' && part.plainValue !== null) return inside(part.children);
    const { length } = part.rowIds;
    if (!holdsFields(part) || !length) return this.#renderAnswer(part, label, this.#words(part));

    const rows = Array.from({ length: Math.min(length, this.limit) }, (_, index) =>
      part.form.field(`${part.path}/${index}`),
    );
    const more = length > rows.length ? this.say('ui.more', { count: length - rows.length }) : '';
    if (!holdsFields(rows[0]))
      return this.#renderAnswer(
        part,
        label,
        [...rows.map((row) => this.#words(row)), more].join('\n').trim(),
      );
    const items =
      part.type === 'table'
        ? this.#renderTable(label, rows)
        : rows.map((row, index) => this.#renderPart(row, level, `${row.label} ${index + 1}`));
    return [
      this.#renderAnswer(part, label, this.say('table.rows', { count: length })),
      items,
      more ? html`<p class="muted">${more}</p>` : nothing,
    ];
  }

  #renderTable(label: string, rows: Field[]): TemplateResult {
    const line = (row: Field): TemplateResult =>
      html`<tr>
        ${cellsOf(row).map((cell) => html`<td>${isActive(cell) ? this.#words(cell) : ''}</td>`)}
      </tr>`;
    return html`<div class="scroller" role="group" tabindex="0" aria-label=${label}>
      <table>
        <thead>
          <tr>
            ${cellsOf(rows[0]).map((cell) => html`<th scope="col">${cell.label}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(line)}
        </tbody>
      </table>
    </div>`;
  }

  #renderAnswer(field: Field, label: string, words: string): TemplateResult {
    const change = (event: Event): void => {
      event.preventDefault();
      void revealField(field, this);
    };
    const link = html`<a
      part="review-change"
      class="link"
      href="#"
      aria-label="${this.say('review.change')}: ${label}"
      @click=${change}
      >${this.say('review.change')}</a
    >`;
    return html`<dl>
      <div part="review-answer">
        <dt part="review-label">${label}</dt>
        <dd>
          <bdi part="review-value" class=${words ? '' : 'muted'}
            >${words || this.say('review.empty')}</bdi
          >${field.readonly ? nothing : link}
        </dd>
      </div>
    </dl>`;
  }

  #words(field: Field): string {
    // A raw value is written by its formatter, which may not have loaded yet.
    if (field.spec.raw)
      controlClassOf(field.type)
        .prepare(field)
        ?.then(() => this.requestUpdate(), console.error);
    return describeField(field);
  }
}
