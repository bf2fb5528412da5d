// A field's options as radio buttons, or as checkboxes where several may be chosen.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Field, Option } from '../../engine/index.js';
import { isError } from '../../engine/rules/rule.js';
import { mustNotBeRemembered } from '../../keeping/secrets.js';
import { withStates } from '../shared/parts.js';
import { DESCRIBED_BY } from './description.js';
import { runsOf, shownOptions, toggled } from './options.js';
import { isolate } from '../shared/notices.js';

export function renderTicks(
  field: Field,
  isDisabled: boolean,
  choose: (value: unknown) => void,
): TemplateResult {
  const { multiple, inline } = field.spec;
  const isInvalid = field.shownIssues.some(isError);
  const chosen = new Set(field.selectedOptions.map(({ value }) => value));

  const renderOption = (option: Option): TemplateResult => {
    const isChosen = chosen.has(option.value);
    // An answer that is no longer on offer can still be taken back.
    const isLocked = isDisabled || (option.disabled && !isChosen);
    const states = { selected: isChosen, disabled: isLocked };
    return html`<label part=${withStates('option tick-option', states)}
      ><input
        part=${withStates(multiple ? 'input tick checkbox' : 'input tick radio', states)}
        class="tick"
        name="choice"
        aria-describedby=${DESCRIBED_BY}
        aria-invalid=${multiple ? isInvalid : nothing}
        autocomplete=${mustNotBeRemembered(field) ? 'off' : nothing}
        type=${multiple ? 'checkbox' : 'radio'}
        .checked=${live(isChosen)}
        ?disabled=${isLocked}
        @change=${() => choose(multiple ? toggled(field, option) : option.value)}
      />${isolate(option.label)}</label
    >`;
  };

  const renderRun = (options: Option[]): unknown => {
    const [{ group }] = options;
    if (!group) return options.map(renderOption);
    return html`<div role="group" aria-label=${group}>
      <div part="option-group" aria-hidden="true">${isolate(group)}</div>
      ${options.map(renderOption)}
    </div>`;
  };

  return html`<div
    id="input"
    part="options"
    class=${inline ? 'inline' : nothing}
    role=${multiple ? 'group' : 'radiogroup'}
    aria-readonly=${field.readonly && !multiple ? 'true' : nothing}
  >
    ${runsOf(shownOptions(field)).map(renderRun)}
  </div>`;
}
