// Plain functions on the `<input>` or `<textarea>` of a control that is typed in.
import { hasFocus, slotted } from '../shared/dom.js';

export type TextInput = HTMLInputElement | HTMLTextAreaElement;

const TEXT_INPUT = 'input, textarea';

/**
 * The input that a page has put in the `input` slot: directly, through slots of its own, or inside
 * a wrapper.
 */
export function slottedInput(host: Element): TextInput | undefined {
  // Most controls have no children, and this is asked at each render.
  if (!host.firstElementChild) return undefined;
  const given = slotted(host, 'input');
  const element =
    given instanceof HTMLSlotElement ? given.assignedElements({ flatten: true })[0] : given;
  if (!element) return undefined;
  const inner = element.matches(TEXT_INPUT) ? undefined : element.querySelector(TEXT_INPUT);
  return (inner ?? element) as TextInput;
}

/** Sets the text, unless it is there already. Text that was all selected stays so. */
export function writeText(input: TextInput, text: string): void {
  // A native control has its own idea of line breaks, which is no reason to move the caret.
  const lineBreak = input instanceof HTMLTextAreaElement ? '\n' : ' ';
  const shown = text.replace(/\r\n?|\n/g, lineBreak);
  if (input.value === shown) return;
  const { value, selectionStart, selectionEnd } = input;
  const wasSelected =
    !!value && selectionStart === 0 && selectionEnd === value.length && hasFocus(input);
  input.value = shown;
  if (wasSelected) input.select();
}
