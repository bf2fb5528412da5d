import { fixture } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { createForm } from '../index.js';

// A draft that is still being saved asks before its page goes, and the runner cannot answer.
addEventListener(
  'beforeunload',
  (event) => event.isTrusted && event.stopImmediatePropagation(),
  true,
);

const turn = () => new Promise((resolve) => setTimeout(resolve));

/** Every element under one, through shadow roots. */
export function* deep(element) {
  for (const child of [...(element.shadowRoot?.children ?? []), ...element.children]) {
    yield child;
    yield* deep(child);
  }
}

/** Waits until no element in the page has an update to make. */
export async function settle() {
  for (;;) {
    await turn();
    const busy = [...deep(document.body)].filter((element) => element.isUpdatePending);
    if (!busy.length) return;
    await Promise.all(busy.map((element) => element.updateComplete));
  }
}

/** Waits for a condition, for as long as the test may run, and gives its result. */
export async function until(condition) {
  for (const start = Date.now(); !condition(); await settle())
    if (Date.now() - start > 30_000) throw new Error(`Never true: ${condition}`);
  await settle();
  return condition();
}

export async function type(text) {
  await executeServerCommand('type', text);
  await settle();
}

/** Presses each key or chord, such as `Control+z`, in turn. */
export async function press(...chords) {
  for (const chord of chords) {
    await executeServerCommand('press', chord.split('+'));
    await settle();
  }
}

export async function click(element) {
  element.scrollIntoView({ block: 'nearest' });
  await new Promise(requestAnimationFrame);
  const { x, y, width, height } = element.getBoundingClientRect();
  await executeServerCommand('click', [Math.round(x + width / 2), Math.round(y + height / 2)]);
  await settle();
}

export const findAll = (element, selector) =>
  [...deep(element)].filter((inner) => inner.matches(selector));
export const find = (element, selector) => findAll(element, selector)[0];
export const parts = (element, name) => findAll(element, `[part~="${name}"]`);
export const part = (element, name) => parts(element, name)[0];
export const words = (element) => element?.textContent.replace(/\s+/g, ' ').trim();
export const wordsOf = (element, name) => parts(element, name).map(words);
export const button = (element, label) =>
  findAll(element, 'button').find((inner) => words(inner) === label);

export function focused(root = document) {
  const element = root.activeElement;
  return (element?.shadowRoot && focused(element.shadowRoot)) || element;
}

/** The path of the field whose control has focus. */
export const focusedPath = () => focused().getRootNode().host?.field?.path;

export async function mount(template) {
  const element = await fixture(template);
  await settle();
  return element;
}

/** A `<form-root>` that draws a live form of these fields. */
export async function mountForm(children, properties = {}, options = {}) {
  const root = await fixture('<form-root></form-root>');
  Object.assign(root, { model: createForm({ children }, options), ...properties });
  // It waits for the controls that load on first use.
  await root.updateComplete;
  await settle();
  return root;
}

export const controlAt = (root, path) =>
  [...deep(root)].find((element) => element.field?.path === path);

/** The focused control of one field in a form, with something after it to tab to. */
export async function mountField(spec, options = {}) {
  const root = await mountForm([{ key: 'x', label: 'Answer', ...spec }], {}, options);
  const control = controlAt(root, '/x');
  control.focus();
  await settle();
  return control;
}

/** The text of a control with `|` at the caret. */
export function caretText(control) {
  const { value, selectionStart } = part(control, 'input');
  return `${value.slice(0, selectionStart)}|${value.slice(selectionStart)}`;
}

export const putCaret = (control, position) =>
  part(control, 'input').setSelectionRange(position, position);

/** Changes the focused input's selection into `text`, as a paste or an IME does. */
export async function insert(text, inputType = 'insertFromPaste') {
  const input = focused();
  input.setRangeText(text, input.selectionStart, input.selectionEnd, 'end');
  const isComposing = inputType === 'insertCompositionText';
  input.dispatchEvent(
    new InputEvent('input', { inputType, data: text, isComposing, bubbles: true, composed: true }),
  );
  await settle();
}

export async function composition(phase) {
  focused().dispatchEvent(
    new CompositionEvent(`composition${phase}`, { bubbles: true, composed: true }),
  );
  await settle();
}

/**
 * Sends an event that carries data. Firefox gives no data to one that a script constructs, so it is
 * attached.
 */
export async function transfer(target, name, { files = [], ...texts } = {}) {
  const data = new DataTransfer();
  for (const file of files) data.items.add(file);
  for (const [format, text] of Object.entries(texts)) data.setData(`text/${format}`, text);
  const event = new Event(name, { bubbles: true, composed: true, cancelable: true });
  target.dispatchEvent(Object.assign(event, { clipboardData: data, dataTransfer: data }));
  await settle();
  return data.getData('text/plain');
}

/** A function whose calls the test answers, in any order. */
export function answerable() {
  const calls = [];
  const handler = (...args) =>
    new Promise((resolve, reject) => calls.push({ args, resolve, reject }));
  return Object.assign(handler, { calls });
}

/** The details of the events of one type, as they come. */
export function record(target, name) {
  const details = [];
  target.addEventListener(name, (event) => details.push(event.detail));
  return details;
}
