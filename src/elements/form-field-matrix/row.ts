// Draws the header and the rows of a matrix. The same markup is a table or a stack, by its styles.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Field, Option } from '../../engine/index.js';
import { keyOf } from '../../engine/rules/options.js';
import { mustNotBeRemembered } from '../../keeping/secrets.js';
import { isSafeImage } from '../../support/addresses.js';
import { statePartsOf, statesOf } from '../control/field-states.js';
import { renderOptionalMark, usesAsterisks } from '../control/frame.js';
import { shownOptions, toggled } from '../control/options.js';
import type { Mark } from '../model/context.js';
import { renderMarkup, renderText } from '../shared/markup.js';
import { renderIssue } from '../shared/notices.js';
import { givenParts, withStates } from '../shared/parts.js';
import { say } from '../shared/strings.js';
import type { Column } from './columns.js';

/** All that rows are drawn from. */
export interface Scene {
  readonly matrix: Field;
  /** Those that are shown. */
  readonly rows: readonly Field[];
  readonly columns: readonly Column[];
  readonly isDisabled: boolean;
  /** How a row says that it is required or optional. */
  readonly mark: Mark;
  /** The names that the definition may not give as parts. */
  readonly parts: readonly string[];
  choose(row: Field, value: unknown): void;
}

/** The id of a row's group. It holds no key, since that may have spaces. */
export const idOf = (row: Field): string => `row-${row.parent?.children.indexOf(row)}`;

function renderWords(row: Field, option: Option): unknown[] {
  const { label, hint, image } = option;
  return [
    isSafeImage(image) ? html`<img part="choice-image" src=${image} alt="" />` : nothing,
    renderMarkup(row.optionMarkup(option, 'label'), label),
    hint
      ? html` <span part="choice-hint"
          >${renderMarkup(row.optionMarkup(option, 'hint'), hint)}</span
        >`
      : nothing,
  ];
}

/** Each input has its option's words for a name, so the header is for the eye alone. */
export function renderHeader({ columns }: Scene): TemplateResult {
  const renderColumn = ({ row, option }: Column): TemplateResult =>
    html`<div part="column-header">${renderWords(row, option)}</div>`;
  return html`<div part="head" aria-hidden="true">
    <div></div>
    ${columns.map(renderColumn)}
  </div>`;
}

function renderMark({ matrix, rows, mark }: Scene, row: Field): unknown {
  if (matrix.required) return nothing;
  if (usesAsterisks(mark)) return row.required ? html`<span class="asterisk"></span>` : nothing;
  const isTheException = mark === 'optional' && !row.required && rows.some((one) => one.required);
  return isTheException ? renderOptionalMark(row.form.locale) : nothing;
}

export function renderRow(scene: Scene, row: Field, index: number): TemplateResult {
  const { matrix, columns, choose } = scene;
  const { multiple } = row.spec;
  const id = idOf(row);
  const disabled = scene.isDisabled || row.disabled;
  const states = { ...statesOf(row), disabled };
  const isInvalid = !!statesOf(row).invalid;
  const names = [...statePartsOf(row, states), ...givenParts(matrix, scene.parts)].join(' ');
  const offered = new Map(shownOptions(row).map((option) => [keyOf(option.value), option]));
  const chosen = new Set(row.selectedOptions.map(({ value }) => keyOf(value)));
  // Orca reads no description of a group. The matrix's own is said once, at its first row.
  const describedBy = `${id}-hint ${id}-messages ${id}-about${index ? '' : ' hint messages about'}`;

  const renderCell = ({ key }: Column): TemplateResult => {
    const option = offered.get(key);
    if (!option) return html`<div class="gap"></div>`;
    const selected = chosen.has(key);
    // An answer that is no longer on offer can still be taken back.
    const isLocked = disabled || (!!option.disabled && !selected);
    const own = { selected, disabled: isLocked && !disabled };
    return html`<label part="${withStates('choice', own)} ${names}"
      ><input
        part="${withStates(multiple ? 'input tick checkbox' : 'input tick radio', own)} ${names}"
        class="tick"
        type=${multiple ? 'checkbox' : 'radio'}
        name=${id}
        aria-describedby=${describedBy}
        aria-invalid=${multiple ? isInvalid : nothing}
        autocomplete=${mustNotBeRemembered(row) ? 'off' : nothing}
        .checked=${live(selected)}
        ?disabled=${isLocked}
        @change=${() => choose(row, multiple ? toggled(row, option) : option.value)}
      /><span class="words">${renderWords(row, option)}</span></label
    >`;
  };

  const isSaidRequired = row.required && (index > 0 || !matrix.required);
  return html`<div
    id=${id}
    part="${withStates('row', { even: index % 2 === 1 })} ${names}"
    role=${multiple ? 'group' : 'radiogroup'}
    aria-labelledby="${id}-label"
    aria-describedby="${id}-hint ${id}-messages"
    aria-required=${!multiple && row.required ? 'true' : nothing}
    aria-invalid=${multiple ? nothing : isInvalid}
    aria-readonly=${!multiple && row.readonly ? 'true' : nothing}
    aria-disabled=${disabled ? 'true' : nothing}
  >
    <div class="question">
      <div part="row-label ${names}" id="${id}-label">
        ${renderText(row, 'label', row.label)}${renderMark(scene, row)}
      </div>
      <div part="hint ${names}" id="${id}-hint" ?hidden=${!row.hint}>
        ${renderText(row, 'hint', row.hint)}
      </div>
      <div class="messages" id="${id}-messages">${row.shownIssues.map(renderIssue)}</div>
      <span
        id="${id}-about"
        title=${isSaidRequired ? say('ui.required', row.form.locale) : nothing}
        hidden
      ></span>
    </div>
    ${repeat(columns, ({ key }) => key, renderCell)}
  </div>`;
}
