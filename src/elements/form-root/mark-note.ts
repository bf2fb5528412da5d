// The line that explains the asterisk.
import { html, nothing } from 'lit';
import type { Field, NodeSpec } from '../../engine/index.js';
import { mayBeMarked } from '../model/marks.js';
import { say } from '../shared/strings.js';
import { isolate } from '../shared/notices.js';

/** By a form's spec, whether any label of it may get an asterisk. */
const known = new WeakMap<NodeSpec, boolean>();

export function renderMarkNote({ spec, form }: Field): unknown {
  if (!known.has(spec)) known.set(spec, mayBeMarked(spec));
  if (!known.get(spec)) return nothing;
  // A screen reader says "required" of each field, and never the asterisk.
  return html`<div part="mark-note" class="muted" aria-hidden="true">
    <slot name="mark-note">${isolate(say('ui.markNote', form.locale))}</slot>
  </div>`;
}
