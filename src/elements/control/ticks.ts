// A field's options as radio buttons, or as checkboxes where several may be chosen.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Field, Option } from '../../engine/index.js';
import { isError } from '../../engine/rules/rule.js';
import { mustNotBeRemembered } from '../../keeping/secrets.js';
import { isSafeImage } from '../../support/addresses.js';
import { slotUnder } from '../container/under.js';
import { slotted } from '../shared/dom.js';
import { renderMarkup } from '../shared/markup.js';
import { withStates } from '../shared/parts.js';
import { DESCRIBED_BY } from './description.js';
import { runsOf, shownOptions, toggled } from './options.js';
import { isolate } from '../shared/notices.js';

function renderImage({ image }: Option, selected: boolean): unknown {
  if (!isSafeImage(image)) return nothing;
  return html`<img part=${withStates('option-image', { selected })} src=${image} alt="" />`;
}

function renderHint(field: Field, option: Option, id: string): unknown {
  const words = renderMarkup(field.optionMarkup(option, 'hint'), option.hint ?? '');
  return option.hint ? html`<div part="option-hint" id=${id}>${words}</div>` : nothing;
}

function renderUnder(host: Element, { value }: Option, isChosen: boolean): unknown {
  const name = host.firstElementChild && slotUnder(value);
  if (!name || !slotted(host, name)) return nothing;
  return html`<div part="under" ?hidden=${!isChosen}><slot name=${name}></slot></div>`;
}

export function renderTicks(
  host: Element,
  field: Field,
  isDisabled: boolean,
  choose: (value: unknown) => void,
): TemplateResult {
  const { multiple, inline } = field.spec;
  const isInvalid = field.shownIssues.some(isError);
  const chosen = new Set(field.selectedOptions.map(({ value }) => value));
  const options = shownOptions(field);

  const renderOption = (option: Option): TemplateResult => {
    const hintId = option.hint ? `hint-${options.indexOf(option)}` : '';
    const isChosen = chosen.has(option.value);
    // An answer that is no longer on offer can still be taken back.
    const isLocked = isDisabled || (option.disabled && !isChosen);
    const states = { selected: isChosen, disabled: isLocked };
    const label = renderMarkup(field.optionMarkup(option, 'label'), option.label);
    const tick = html`<label part=${withStates('option tick-option', states)}
      ><input
        part=${withStates(multiple ? 'input tick checkbox' : 'input tick radio', states)}
        class="tick"
        name="choice"
        aria-describedby=${`${hintId} ${DESCRIBED_BY}`.trim()}
        aria-invalid=${multiple ? isInvalid : nothing}
        autocomplete=${mustNotBeRemembered(field) ? 'off' : nothing}
        type=${multiple ? 'checkbox' : 'radio'}
        .checked=${live(isChosen)}
        ?disabled=${isLocked}
        @change=${() => choose(multiple ? toggled(field, option) : option.value)}
      />${label}${renderImage(option, isChosen)}</label
    >`;
    const under = renderUnder(host, option, isChosen);
    if (!option.hint) return html`${tick}${under}`;
    return html`<span class="hinted">${tick}${renderHint(field, option, hintId)}</span>${under}`;
  };

  const renderRun = (run: Option[]): unknown => {
    const [{ group }] = run;
    if (!group) return run.map(renderOption);
    return html`<div role="group" aria-label=${group}>
      <div part="option-group" aria-hidden="true">${isolate(group)}</div>
      ${run.map(renderOption)}
    </div>`;
  };

  return html`<div
    id="input"
    part="options"
    class=${inline || options.some(({ image }) => isSafeImage(image)) ? 'inline' : nothing}
    role=${multiple ? 'group' : 'radiogroup'}
    aria-readonly=${field.readonly && !multiple ? 'true' : nothing}
  >
    ${runsOf(options).map(renderRun)}
  </div>`;
}
