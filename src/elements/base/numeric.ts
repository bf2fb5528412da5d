import type { Field } from '../../engine/index.js';
import { formatNumber } from '../../formatters/number.js';

/** Text that is no number is kept, for the field to report. */
export const parseNumberAttribute = (text: string): unknown => (text.trim() && Number.isFinite(+text) ? +text : text);

export const describeNumber = ({ plainValue, form, spec }: Pick<Field, 'plainValue' | 'form' | 'spec'>): string =>
  typeof plainValue === 'number' ? formatNumber(plainValue, form.locale, spec.format) : `${plainValue ?? ''}`;
