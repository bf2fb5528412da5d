// The editor's row of tools. It is one stop for Tab, and the arrows move along it.
import { html, nothing, type TemplateResult } from 'lit';
import type { Command, EditorState } from 'prosemirror-state';
import { withStates } from '../shared/parts.js';
import type { ControlHost } from '../popup/host.js';
import { icon } from '../shared/icons.js';
import type { Tool } from './commands.js';

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

/** A press on a tool must not take focus, and with it the selection, from the text. */
const keepFocus = (event: Event): void => event.preventDefault();

export class Toolbar {
  readonly #host: ControlHost<string>;
  readonly #tools: Tool[];
  readonly #run: (command: Command) => void;
  #tabStop = 0;

  constructor(host: ControlHost<string>, tools: Tool[], run: (command: Command) => void) {
    this.#host = host;
    this.#tools = tools;
    this.#run = run;
  }

  /** @param state - Nothing before the editor has been mounted. */
  render(state: EditorState | undefined, isEditable: boolean): TemplateResult {
    const renderTool = ({ label, path, command, isOn }: Tool, index: number): TemplateResult => {
      const selected = !!state && isOn?.(state);
      const words = this.#host.say(label);
      return html`<button
        type="button"
        part=${withStates('tool button icon-button', { selected })}
        class="icon-button"
        title=${words}
        tabindex=${index === this.#tabStop ? 0 : -1}
        ?disabled=${!isEditable}
        aria-pressed=${isOn ? selected : nothing}
        @mousedown=${keepFocus}
        @click=${() => this.#run(command)}
      >
        ${icon(path)}<span class="unseen">${words}</span>
      </button>`;
    };
    return html`<div part="toolbar" role="toolbar" aria-controls="input" @keydown=${this.#onKey}>
      ${this.#tools.map(renderTool)}
    </div>`;
  }

  readonly #onKey = ({ key, currentTarget }: KeyboardEvent): void => {
    if (!STEPS[key]) return;
    const step = this.#host.matches(':dir(rtl)') ? -STEPS[key] : STEPS[key];
    const { length } = this.#tools;
    this.#tabStop = (this.#tabStop + step + length) % length;
    const buttons = (currentTarget as Element).querySelectorAll('button');
    buttons[this.#tabStop].focus();
    this.#host.requestUpdate();
  };
}
