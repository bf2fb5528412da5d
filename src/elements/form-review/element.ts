// `<form-review>`: the answers of a form, for the person to check before sending.
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ref } from 'lit/directives/ref.js';
import type { Field, Form, Layout } from '../../engine/index.js';
import { common, headings } from '../../theme/common.js';
import { holdsFields, isField } from '../container/contents.js';
import { loadControl } from '../shared/late-tags.js';
import { withStates } from '../shared/parts.js';
import { controlClassOf, describeField } from '../control/describe.js';
import { levelIn } from '../model/lineage.js';
import { ModelElement } from '../model/model-element.js';
import { itemTitleOf, placeOf } from '../model/naming.js';
import { revealField } from '../model/reveal.js';
import { renderWithScrollSigns, scrollSignStyles } from '../scrolling/scroll-signs.js';
import { MOST_PRINTED_ROWS, isPrinting } from '../shared/printing.js';
import { styles } from './styles.js';

const USUAL_LIMIT = 200;

type Part = Field | Layout;

const isActive = (part: Part): boolean => !part.hidden && !part.disabled;

/** Whether the person has anything to check in it. A sparse field with no value is not sent. */
function isAnswer(part: Part): boolean {
  const { unseen, shape, sparse } = part.traits;
  if (unseen || shape === 'none') return false;
  return !sparse || (part as Field).plainValue !== null;
}

/** Whether its rows stand in columns, which is what a type needs to offer a footer of totals. */
const hasColumns = ({ traits }: Field): boolean => !!traits.properties?.footer;

const cellsOf = (part: Part): Field[] =>
  part.children.flatMap((child) => (isField(child) ? child : cellsOf(child))).filter(isAnswer);

/**
 * The active answers of a form by page and section, each with a link to change it.
 *
 * @tag form-review
 * @slot title - Replaces the title.
 */
export class FormReview extends ModelElement {
  static override styles: CSSResultGroup = [common, headings, scrollSignStyles, styles];
  /** @internal */
  static parts = [
    /** The whole review. */
    'review',
    /** Its title. */
    'review-title',
    /** The title of a page, a section, a group or a list. */
    'review-heading',
    /** One label with its value. */
    'review-answer',
    /** The label. */
    'review-label',
    /** The value. */
    'review-value',
    /** The picture of a value, such as a signature. */
    'review-picture',
    /** The link to the field. */
    'review-change',
    /** What scrolls around the table of a list's rows. */
    'review-table',
    /** The header of one of its columns. */
    'review-column',
    /** One of its cells. */
    'review-cell',
    /** The count of the rows that are not shown. */
    'review-more',
    /** The shadow at an edge past which a table goes on. */
    'scroll-sign',
    /** Any link. */
    'link',
  ];

  /** The form, page or section to review. Inside a `<form-root>` the default is its form. */
  @property({ attribute: false }) model: Pick<Form<unknown>, 'root'> | Layout | undefined;
  /** How many rows of a list or table it shows; the rest are counted. On paper it shows 10,000. */
  @property({ type: Number }) limit: number = USUAL_LIMIT;

  /** @internal */
  protected override readonly isRevealTarget = false;

  /** Moves focus to its title. */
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
    // A group that has words for its whole value, as a range of dates has, is one answer.
    const { shape, inWords } = part.traits;
    if (!isField(part) || (shape === 'group' && !inWords && part.plainValue !== null)) {
      return this.#renderChildren(part, level, label);
    }
    if (holdsFields(part) && part.rowIds.length) return this.#renderRows(part, level, label);
    const picture = controlClassOf(part.type).illustrate?.(part, 'review-picture');
    return this.#renderAnswer(part, label, this.#words(part), picture);
  }

  #renderChildren(part: Part, level: number, label: string): unknown {
    const content = this.#renderAll(part.children, label ? level + 1 : level);
    if (!content.length) return nothing;
    const heading = html`<div
      part="review-heading"
      role="heading"
      aria-level=${level}
      class=${part.traits.isPage ? 'page' : 'minor'}
    >
      <bdi>${label}</bdi>
    </div>`;
    return [label ? heading : nothing, content];
  }

  #renderRows(list: Field, level: number, label: string): unknown {
    const count = list.rowIds.length;
    const limit = Math.max(this.limit ?? USUAL_LIMIT, isPrinting() ? MOST_PRINTED_ROWS : 0);
    const rows = Array.from({ length: Math.min(count, limit) }, (_, index) =>
      list.form.field(`${list.path}/${index}`),
    );
    const more = count > rows.length ? this.say('ui.more', { count: count - rows.length }) : '';
    if (!holdsFields(rows[0]) || rows[0].traits.inWords) {
      const lines = [...rows.map((row) => this.#words(row)), more];
      return this.#renderAnswer(list, label, lines.join('\n').trim());
    }
    const items = hasColumns(list)
      ? this.#renderTable(label, rows)
      : rows.map((row, index) =>
          this.#renderPart(row, level, itemTitleOf(row) || `${row.label} ${index + 1}`),
        );
    return [
      this.#renderAnswer(list, label, this.say('table.rows', { count })),
      items,
      more ? html`<p part="review-more" class="muted">${more}</p>` : nothing,
    ];
  }

  #renderTable(label: string, rows: Field[]): TemplateResult {
    const line = (row: Field): TemplateResult =>
      html`<tr>
        ${cellsOf(row).map((cell) => html`<td part="review-cell"><bdi>${isActive(cell) ? this.#words(cell) : ''}</bdi></td>`)}
      </tr>`;
    // A `style` attribute would be refused under a strict Content Security Policy.
    const countColumns = (table?: Element): void =>
      (table as HTMLElement | undefined)?.style.setProperty(
        '--_columns',
        `${cellsOf(rows[0]).length}`,
      );
    return renderWithScrollSigns(
      html`<div part="review-table" role="group" tabindex="0" aria-label=${label}>
        <table ${ref(countColumns)}>
          <thead>
            <tr>
              ${cellsOf(rows[0]).map((cell) => html`<th part="review-column" scope="col"><bdi>${cell.label}</bdi></th>`)}
            </tr>
          </thead>
          <tbody>
            ${rows.map(line)}
          </tbody>
        </table>
      </div>`,
    );
  }

  #renderAnswer(field: Field, label: string, words: string, picture?: unknown): TemplateResult {
    const change = (event: Event): void => {
      event.preventDefault();
      void revealField(field, this);
    };
    const place = placeOf(field);
    const link = html`<a
      part="review-change link"
      class="link"
      href="#"
      aria-label="${this.say('review.change')}: ${label}${place && ` (${place})`}"
      @click=${change}
      >${this.say('review.change')}</a
    >`;
    return html`<dl>
      <div part="review-answer">
        <dt part="review-label"><bdi>${label}</bdi></dt>
        <dd>
          <bdi part=${withStates('review-value', { empty: !words })} class=${words ? '' : 'muted'}
            >${picture}${words || this.say('review.empty')}</bdi
          >${field.readonly ? nothing : link}
        </dd>
      </div>
    </dl>`;
  }

  #words(field: Field): string {
    // A value is written by its control, and a raw one by its formatter. Neither may have loaded.
    const loading =
      loadControl(field.type, field.traits) ??
      (field.spec.raw ? controlClassOf(field.type).prepare(field) : undefined);
    loading?.then(() => this.requestUpdate(), console.error);
    // No control of its own draws a row of a matrix, so the page may not have registered one.
    const chosen = field.parent?.traits.asksEach ? field.selectedOptions : [];
    return chosen.map((option) => option.label).join(', ') || describeField(field);
  }
}
