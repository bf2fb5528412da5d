// What the number input and the slider share.
import type { Field } from '../../engine/index.js';
import { formatNumber, holdsDigits } from '../../formatters/number.js';

/**
 * Text that is no number, or has more digits than one can hold, is kept for the field to report.
 */
export const parseNumberAttribute = (text: string): unknown =>
  text.trim() && holdsDigits(+text, text) ? +text : text;

export const describeNumber = ({
  plainValue,
  form,
  spec,
}: Pick<Field, 'plainValue' | 'form' | 'spec'>): string =>
  typeof plainValue === 'number'
    ? formatNumber(plainValue, form.locale, spec.format)
    : `${plainValue ?? ''}`;
