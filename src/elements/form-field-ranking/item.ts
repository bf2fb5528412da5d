// Draws one option of a ranking, with its place and its buttons.
import { html, nothing, type TemplateResult } from 'lit';
import type { Field } from '../../engine/index.js';
import { isSafeImage } from '../../support/addresses.js';
import { DESCRIBED_BY } from '../control/description.js';
import { CLOSE, DOWN, PLUS, UP, icon } from '../shared/icons.js';
import { renderMarkup } from '../shared/markup.js';
import { withStates } from '../shared/parts.js';
import { say } from '../shared/strings.js';
import type { Entry, Order } from './order.js';

const GRIP = 'M9 6v.01M15 6v.01M9 12v.01M15 12v.01M9 18v.01M15 18v.01';

/** All that items are drawn from. */
export interface Scene {
  readonly field: Field;
  readonly order: Order;
  readonly isEditable: boolean;
  /** The key of the option that is being dragged. */
  readonly dragged: { key: unknown } | undefined;
  move(from: number, to: number): void;
  togglePlace(index: number): void;
  grab(event: PointerEvent, index: number): void;
}

interface Tool {
  part: string;
  path: string;
  label: string;
  isOff: boolean;
  run(): void;
}

export function placeInWords({ ranked }: Order, index: number, locale: string): string {
  if (index >= ranked) return say('ranking.unranked', locale);
  return say('ranking.place', locale, { place: index + 1, count: ranked });
}

function toolsOf({ field, order, move, togglePlace }: Scene, index: number): Tool[] {
  const { locale } = field.form;
  const { entries, ranked, limit, isSelective } = order;
  const name = entries[index].option.label;
  const step = (part: string, path: string, words: string, to: number): Tool => ({
    part,
    path,
    label: `${words}: ${name}`,
    isOff: to < 0 || to >= entries.length,
    run: () => move(index, to),
  });
  const tools = [
    step('move-up', UP, say('ui.moveUp', locale), index - 1),
    step('move-down', DOWN, say('ui.moveDown', locale), index + 1),
  ];
  if (!isSelective) return tools;
  const run = (): void => togglePlace(index);
  if (index < ranked) {
    const label = say('ui.remove', locale, { name });
    return [...tools, { part: 'remove', path: CLOSE, label, isOff: false, run }];
  }
  const label = `${say('ui.add', locale)}: ${name}`;
  return [...tools, { part: 'add', path: PLUS, label, isOff: ranked >= limit, run }];
}

/** One that is off stays focusable, so that focus is not lost when a press turns it off. */
function renderTool({ part, path, label, isOff, run }: Tool, describedBy: string): TemplateResult {
  return html`<button
    type="button"
    class="icon-button"
    part=${withStates(`${part} button icon-button`, { disabled: isOff })}
    title=${label}
    aria-label=${label}
    aria-describedby=${describedBy}
    aria-disabled=${isOff}
    tabindex=${isOff ? -1 : 0}
    @click=${isOff ? nothing : run}
  >
    ${icon(path)}
  </button>`;
}

function renderTools(scene: Scene, index: number): TemplateResult {
  // Orca reads no description of a group, so the first option's buttons have the field's.
  const describedBy = `place-${index}${index ? '' : ` ${DESCRIBED_BY}`}`;
  const tools = toolsOf(scene, index).map((tool) => renderTool(tool, describedBy));
  return html`<div class="tools">${tools}</div>`;
}

function onKey(event: KeyboardEvent, { order, move }: Scene, index: number): void {
  const last = order.entries.length - 1;
  const places: Record<string, number> = {
    ArrowUp: Math.max(index - 1, 0),
    ArrowDown: Math.min(index + 1, last),
    Home: 0,
    End: last,
  };
  const to = places[event.key];
  if (to === undefined || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  event.stopPropagation();
  if (to !== index) move(index, to);
}

export function renderItem(scene: Scene, { key, option }: Entry, index: number): TemplateResult {
  const { field, order, isEditable, dragged, grab } = scene;
  const { locale } = field.form;
  const { label, hint, image } = option;
  const selected = index < order.ranked;
  const disabled = index >= order.entries.length;
  const isMovable = isEditable && !disabled;
  const states = { selected, disabled, active: !!dragged && dragged.key === key };
  return html`<li
    part=${withStates('ranked-item', states)}
    class=${isMovable ? 'movable' : nothing}
    @pointerdown=${isMovable ? (event: PointerEvent) => grab(event, index) : nothing}
    @keydown=${isMovable ? (event: KeyboardEvent) => onKey(event, scene, index) : nothing}
  >
    <div class="handle" aria-hidden="true">
      ${isEditable ? html`<span part="grip">${icon(GRIP)}</span>` : nothing}
      <span part=${withStates('place', { selected })}
        >${selected ? (index + 1).toLocaleString(locale) : nothing}</span
      >
    </div>
    ${isSafeImage(image) ? html`<img part="ranked-image" src=${image} alt="" draggable="false" />` : nothing}
    <div class="words">
      ${renderMarkup(field.optionMarkup(option, 'label'), label)}
      ${hint ? html`<div part="ranked-hint">${renderMarkup(field.optionMarkup(option, 'hint'), hint)}</div>` : nothing}
      <span class="unseen" id="place-${index}">${placeInWords(order, index, locale)}</span>
    </div>
    ${isMovable ? renderTools(scene, index) : nothing}
  </li>`;
}
