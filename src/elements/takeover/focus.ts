// Carries the focus and the caret from a plain form over to the elements that take its place.
import type { LitElement } from 'lit';
import type { Field, Form } from '../../engine/index.js';
import { nameOf } from '../../plain/names.js';
import { fieldAt } from '../../plain/parts.js';
import { lineageOf } from '../model/lineage.js';
import { focusedIn } from '../shared/dom.js';

const KEEP_SCROLL = { preventScroll: true };

export interface FocusHost extends LitElement {
  focusField(path: string): Promise<void>;
  focusFields(): void;
}

/** Waits for the elements around a field, each of which draws the next. */
async function controlOf(
  field: Field,
  { renderRoot }: FocusHost,
): Promise<HTMLElement | undefined> {
  let element: LitElement | undefined;
  for (const part of lineageOf(field).slice(1)) {
    const all = [...renderRoot.querySelectorAll<LitElement & { model?: unknown }>('[exportparts]')];
    element = all.findLast(({ model }) => model === part);
    await element?.updateComplete;
  }
  return element;
}

function keepInField(input: HTMLInputElement, field: Field, host: FocusHost): () => Promise<void> {
  const { selectionStart, selectionEnd, selectionDirection, name } = input;
  const namesakes = [...host.querySelectorAll('input')].filter((other) => other.name === name);
  const place = namesakes.length > 1 ? namesakes.indexOf(input) : -1;
  return async () => {
    const control = await controlOf(field, host);
    // A table draws a control only for the cell that it is sent to.
    if (!control) return host.focusField(field.path);
    (control.shadowRoot?.querySelectorAll('input')[place] ?? control).focus(KEEP_SCROLL);
    const target = focusedIn(control.shadowRoot) as HTMLInputElement | null;
    if (selectionStart != null && target?.selectionStart != null) {
      target.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
    }
  };
}

/** Notes where the focus is. Call the result once the root has drawn. */
export function keepFocus(form: Form, drawn: string[], host: FocusHost): () => unknown {
  const active = focusedIn(host.getRootNode());
  if (!active || !host.contains(active)) return () => {};
  const name = active.getAttribute('name');
  const field = drawn
    .flatMap((path) => fieldAt(form, path) ?? [])
    .find((one) => nameOf(one) === name);
  if (field) return keepInField(active as HTMLInputElement, field, host);
  const selector = active.closest('[part=summary]')
    ? 'form-summary'
    : `button[part~="${active.getAttribute('part')}"]`;
  return async () => {
    const target = host.renderRoot.querySelector<HTMLElement & Partial<LitElement>>(selector);
    await target?.updateComplete;
    if (target) target.focus(KEEP_SCROLL);
    else host.focusFields();
  };
}
