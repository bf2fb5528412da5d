// Applies a formatter as the person types. It loads only for a field that has one.
import type { TextFormatter } from '../../engine/index.js';
import { hasFocus } from '../shared/dom.js';
import type { TextInput } from '../control/text-input.js';

export { resolveFormatter } from '../../formatters/named.js';

/** Formats an input's text after an edit, and puts the caret where the person was typing. */
export function applyFormatter(
  input: TextInput,
  formatter: TextFormatter,
  before: string,
  { inputType = '', data }: InputEvent,
): void {
  let text = input.value;
  let position = input.selectionStart ?? text.length;
  const wasWhole = formatter.keeps?.(before) ?? true;
  const key = wasWhole && inputType === 'insertText' && data?.length === 1 ? data : undefined;
  const isDeletion = inputType.startsWith('delete');
  // Text that formatting would lose something of stays as it is, for the field to report.
  const isSafe = (isDeletion && wasWhole) || formatter.keeps?.(text, key) !== false;
  if (!isSafe) return;
  // Where only a separator was deleted it would come straight back, so the deletion carries on past
  // it.
  if (isDeletion) {
    const forward = inputType.endsWith('Forward');
    while (formatter.format(text) === before && (forward ? position < text.length : position > 0)) {
      if (!forward) position--;
      text = text.slice(0, position) + text.slice(position + 1);
    }
  }
  const formatted = formatter.format(text);
  if (formatted === input.value) return;
  const caret = formatter.caret(text, position);
  input.value = formatted;
  // Safari focuses an input whose selection is set, and autofill fills inputs that have no focus.
  if (input.selectionStart !== null && hasFocus(input)) input.setSelectionRange(caret, caret);
}
