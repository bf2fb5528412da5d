// What stands around every control: its label, its hint, its prefix and suffix, and its messages.
import { html, nothing, type TemplateResult } from 'lit';
import type { Field } from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import type { Mark } from '../model/context.js';
import { isOptional } from '../model/marks.js';
import { slotted } from '../shared/dom.js';
import { renderText } from '../shared/markup.js';
import { isolate } from '../shared/notices.js';
import { say } from '../shared/strings.js';

/** How a control stands in its field. */
export type Arrangement =
  /** Under the label, and over the hint. */
  | 'plain'
  /** The same, in a box with an edge. */
  | 'box'
  /** Under both label and hint, since a hint under a list would seem to be for its last option. */
  | 'options'
  /** Before the label, as a checkbox is. */
  | 'beside';

/** What the page puts in these changes how the frame is drawn. */
export const FRAME_SLOTS = ['label', 'hint', 'prefix', 'suffix'];

export interface Frame {
  arrangement: Arrangement;
  label: unknown;
  hint: unknown;
  control: unknown;
  messages: unknown;
  /** The answer as text, which takes the place of the input on paper. */
  printed: string | undefined;
}

export interface Label {
  text: string;
  isUnseen: boolean;
  /** Its mark, where it is one of the fields that have one. */
  mark: Mark;
}

export const renderOptionalMark = (locale: string): TemplateResult =>
  html` <span part="mark">${say('ui.optional', locale)}</span>`;

export const usesAsterisks = (mark: Mark | undefined): boolean =>
  mark !== 'optional' && mark !== 'none';

/** The class of a label or a legend. */
export function classOf(isUnseen: boolean, mark: Mark): string {
  if (isUnseen) return 'unseen';
  return usesAsterisks(mark) ? 'starred' : '';
}

export function renderLabel(host: Element, field: Field, label: Label): TemplateResult {
  const { text, isUnseen, mark } = label;
  const isMarked = mark === 'optional' && !isUnseen && isOptional(field);
  return html`<label
    part="label"
    id="label"
    for="input"
    class=${classOf(isUnseen, mark)}
    ?hidden=${!text && !slotted(host, 'label')}
    ><slot name="label">${renderText(field, 'label', text)}</slot
    >${isMarked ? renderOptionalMark(field.form.locale) : nothing}</label
  >`;
}

export const renderHint = (host: Element, field: Field): TemplateResult =>
  html`<div part="hint" id="hint" ?hidden=${!field.hint && !slotted(host, 'hint')}>
    <slot name="hint">${renderText(field, 'hint', field.hint)}</slot>
  </div>`;

/** `.body` and `#messages` draw no box, so the parts in them can be ordered from outside. */
export function renderFrame(host: Element, field: Field, frame: Frame): TemplateResult {
  const { arrangement, label, hint, control, messages, printed } = frame;
  const isBeside = arrangement === 'beside';
  const isHintFirst = arrangement === 'options';
  const prefix = localize(field.spec.prefix, field.form.locale);
  const suffix = localize(field.spec.suffix, field.form.locale);
  const onPaper = printed ? html`<div class="printed">${isolate(printed)}</div>` : nothing;
  // An empty slot is no part, or a theme would draw a box for it.
  const partFor = (name: string, text: string): unknown =>
    text || slotted(host, name) ? name : nothing;
  // One template, since each nested one is paid for in every field of a large form.
  return html`<div part="field" class=${arrangement}>
    ${isBeside ? nothing : label}
    <div class="body">
      ${isHintFirst ? hint : nothing}
      <div part=${arrangement === 'box' ? 'control box' : 'control'}>
        <slot name="prefix" part=${partFor('prefix', prefix)}>${isolate(prefix)}</slot
        >${control}${onPaper}${isBeside ? label : nothing}<slot
          name="suffix"
          part=${partFor('suffix', suffix)}
          >${isolate(suffix)}</slot
        >
      </div>
      ${isHintFirst ? nothing : hint}
      <div id="messages">${messages}</div>
    </div>
    <span id="about" hidden></span>
  </div>`;
}

/** The frame of a field whose control cannot be drawn, and gives way to a notice. */
export const renderBlocked = ({ label, control, hint, messages }: Frame): TemplateResult =>
  html`<div part="field">
    ${label}
    <div class="body">
      ${control}${hint}
      <div id="messages">${messages}</div>
    </div>
  </div>`;
