// The buttons that add a field. Each group of them is one tab stop, with arrow keys inside.
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { icon } from '../../elements/shared/icons.js';
import type { Commands } from '../commands.js';
import { paletteOf, type Presentation } from '../types/presentation.js';
import { capitalize } from '../words.js';
import type { Workbench } from '../workbench.js';

const COLUMNS = 2;

function moveFocus(event: KeyboardEvent): void {
  const group = event.currentTarget as HTMLElement;
  const buttons = [...group.querySelectorAll('button')];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const forward = group.matches(':dir(rtl)') ? -1 : 1;
  const targets: Record<string, number> = {
    ArrowRight: at + forward,
    ArrowLeft: at - forward,
    ArrowDown: at + COLUMNS,
    ArrowUp: at - COLUMNS,
    Home: 0,
    End: buttons.length - 1,
  };
  if (!(event.key in targets)) return;
  event.preventDefault();
  buttons[targets[event.key]]?.focus();
}

/** The button that had the focus last is the group's tab stop. */
function noteFocus({ currentTarget, target }: FocusEvent): void {
  for (const button of (currentTarget as HTMLElement).querySelectorAll('button')) {
    button.tabIndex = button === target ? 0 : -1;
  }
}

export function renderPalette({ editor, say }: Workbench, commands: Commands): unknown {
  const { registry } = editor.outline;
  const renderButton = (type: Presentation, index: number): TemplateResult =>
    html`<button
      type="button"
      part="palette-button"
      data-type=${type.name}
      tabindex=${index ? -1 : 0}
      aria-label=${say('palette.add', { type: type.label })}
      title=${type.hint}
      @click=${() => commands.add(type.name)}
    >
      ${icon(type.icon)}<span>${capitalize(type.label, say.locale)}</span>
    </button>`;
  const renderGroup = (name: 'fields' | 'layout', types: Presentation[]): TemplateResult =>
    html`<h2 id="palette-${name}">${say(`palette.${name}`)}</h2>
      <div
        role="toolbar"
        aria-labelledby="palette-${name}"
        @keydown=${moveFocus}
        @focusin=${noteFocus}
      >
        ${types.map(renderButton)}
      </div>`;
  return guard([registry, say], () => {
    const { fields, layout } = paletteOf(registry, say);
    return html`<div class="palette scroller" part="palette">
      ${renderGroup('fields', fields)}${renderGroup('layout', layout)}
    </div>`;
  });
}
