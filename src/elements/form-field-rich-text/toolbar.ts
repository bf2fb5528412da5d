// The editor's row of tools. It is one stop for Tab, and the arrows move along it.
import { html, nothing, type TemplateResult } from 'lit';
import type { Command, EditorState } from 'prosemirror-state';
import { withStates } from '../shared/parts.js';
import { moveAlongToolbar } from '../control/roving.js';
import type { ControlHost } from '../popup/host.js';
import { icon } from '../shared/icons.js';
import type { Tool } from './commands.js';

/** A press on a tool must not take focus, and with it the selection, from the text. */
const keepFocus = (event: Event): void => event.preventDefault();

export class Toolbar {
  readonly #host: ControlHost<string>;
  readonly #tools: Tool[];
  readonly #run: (command: Command) => void;

  constructor(host: ControlHost<string>, tools: Tool[], run: (command: Command) => void) {
    this.#host = host;
    this.#tools = tools;
    this.#run = run;
  }

  /** @param state - Nothing before the editor has been mounted. */
  render(state: EditorState | undefined, isEditable: boolean): TemplateResult {
    const renderTool = ({ label, path, command, isOn }: Tool): TemplateResult => {
      const selected = !!state && isOn?.(state);
      const words = this.#host.say(label);
      return html`<button
        type="button"
        part=${withStates('tool button icon-button', { selected })}
        class="icon-button"
        title=${words}
        ?disabled=${!isEditable}
        aria-pressed=${isOn ? selected : nothing}
        @mousedown=${keepFocus}
        @click=${() => this.#run(command)}
      >
        ${icon(path)}<span class="unseen">${words}</span>
      </button>`;
    };
    return html`<div
      part="toolbar"
      role="toolbar"
      aria-controls="input"
      @keydown=${moveAlongToolbar}
    >
      ${this.#tools.map(renderTool)}
    </div>`;
  }
}
