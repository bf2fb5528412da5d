// Keeps a number's digits in groups while it is typed.
import { normalize } from '../../formatters/digits.js';
import { carryCaret, regroup } from '../../formatters/grouping.js';
import { symbolsOf } from '../../formatters/number.js';
import type { TextInput } from '../control/text-input.js';

/**
 * Moves the separators that the control has put in, as digits come and go. It never moves one that
 * the person typed or pasted: `1,5` must not become `15`.
 * @param always - Also groups text that has no separator yet.
 */
export function keepGrouped(
  input: TextInput,
  before: string,
  { inputType = '', data }: InputEvent,
  locale: string,
  always: boolean,
): void {
  const { decimal } = symbolsOf(locale);
  const isGrouped = new RegExp(`\\d[^\\d${decimal}]\\d`).test(before);
  const isDeletion = inputType.startsWith('delete');
  const addsDigits = /^\d+$/.test(normalize(data ?? '')) || data === decimal;
  if (!always && !isGrouped) return;
  if (!isDeletion && !addsDigits) return;
  const hasTypedSeparator = regroup(before, locale) !== before;
  if (hasTypedSeparator) return;
  let text = input.value;
  let position = input.selectionStart ?? 0;
  // A separator that was deleted would come straight back, so the digit beside it goes instead.
  if (isDeletion && regroup(text, locale) === before) {
    if (inputType.endsWith('Backward')) position--;
    text = text.slice(0, position) + text.slice(position + 1);
  }
  // A decimal mark that is typed among the groups makes a fraction of those after it.
  const fraction = new RegExp(`(?<=\\d[${decimal}][\\d\\s.,'’]*)[^\\d${decimal}](?=\\d)`, 'g');
  const grouped = regroup(text, locale).replace(fraction, '');
  if (grouped === input.value) return;
  const caret = carryCaret(text, position, grouped, new RegExp(`[-\\d${decimal}]`));
  input.value = grouped;
  input.setSelectionRange(caret, caret);
}
