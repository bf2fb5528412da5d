// The small native controls that the panes are made of.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon } from '../../elements/shared/icons.js';

type Run = (event: Event) => unknown;

export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

export interface Menu {
  value: string;
  choices: readonly (readonly [value: string, label: string])[];
  choose(value: string): void;
  /** Its name, where no `<label>` is around it. */
  label?: string;
  /** What it shows until something is chosen. */
  prompt?: string;
  isInvalid?: boolean;
}

export function select({ value, choices, choose, label, prompt, isInvalid }: Menu): TemplateResult {
  const options = choices.map(
    ([one, words]) => html`<option value=${one} .selected=${live(one === value)}>${words}</option>`,
  );
  const first = html`<option value="" disabled .selected=${live(!value)}>${prompt}</option>`;
  return html`<select
    aria-label=${label ?? nothing}
    aria-invalid=${isInvalid ? 'true' : nothing}
    @change=${(event: Event) => choose(valueOf(event))}
  >
    ${prompt ? first : nothing}${options}
  </select>`;
}

export const labelled = (label: string, control: TemplateResult): TemplateResult =>
  html`<label class="labelled"><span>${label}</span>${control}</label>`;

export const checkbox = (
  label: string,
  isOn: boolean,
  set: (isOn: boolean) => void,
): TemplateResult =>
  html`<label class="tick">
    <input type="checkbox" .checked=${live(isOn)} @change=${() => set(!isOn)} />${label}
  </label>`;

export interface ButtonLook {
  icon?: string;
  /** More classes, such as `primary` or `quiet`. */
  look?: string;
  disabled?: boolean;
}

/** A disabled one stays focusable, so that focus is not lost when a press disables it. */
export const textButton = (label: string, run: Run, options: ButtonLook = {}): TemplateResult =>
  html`<button
    type="button"
    class="button ${options.look ?? ''}"
    part="builder-button"
    aria-disabled=${options.disabled ? 'true' : nothing}
    @click=${options.disabled ? nothing : run}
  >
    ${options.icon ? icon(options.icon) : nothing}<span>${label}</span>
  </button>`;

export const toggleButton = (label: string, isOn: boolean, run: Run): TemplateResult =>
  html`<button type="button" aria-pressed=${isOn} @click=${run}>${label}</button>`;

export const iconToggle = (label: string, path: string, isOn: boolean, run: Run): TemplateResult =>
  html`<button
    type="button"
    class="icon-button"
    title=${label}
    aria-label=${label}
    aria-pressed=${isOn}
    @click=${run}
  >
    ${icon(path)}
  </button>`;

export function saveFile(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
