// Spells the format of a number column as a spreadsheet's format code.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { localize } from '../../i18n/catalogue.js';

/** The id of the format that shows a number as it is. */
const GENERAL = 0;
const DIGIT_PARTS = /integer|group|decimal|fraction/;

/** Quoted, so that no letter of it is taken for a code. */
const literal = (text: string): string => (text ? `"${text.replaceAll('"', '')}"` : '');

function digitsCode(options: Intl.ResolvedNumberFormatOptions): string {
  const { minimumFractionDigits = 0, maximumFractionDigits: most = 3, useGrouping } = options;
  // Where every decimal is optional, a spreadsheet still shows the mark: `15.`
  const fewest = Math.max(minimumFractionDigits, Math.min(1, most));
  const fraction = most ? `.${'0'.repeat(fewest)}${'#'.repeat(most - fewest)}` : '';
  return (useGrouping ? '#,##0' : '0') + fraction;
}

function codeOfFormat(format: Intl.NumberFormatOptions, locale: string): string {
  const formatter = new Intl.NumberFormat(locale, { ...format, notation: 'standard' });
  const parts = formatter.formatToParts(2);
  const first = parts.findIndex(({ type }) => DIGIT_PARTS.test(type));
  const codes = parts.map(({ type, value }, at) => {
    if (at === first) return digitsCode(formatter.resolvedOptions());
    if (DIGIT_PARTS.test(type) || type === 'plusSign') return '';
    return type === 'percentSign' && format.style === 'percent' ? '%' : literal(value);
  });
  return codes.join('');
}

export function formatCodeOf(spec: NodeSpec, locale: string): string | number {
  const [prefix, suffix] = [localize(spec.prefix, locale), localize(spec.suffix, locale)];
  const plain = spec.integer ? '0' : 'General';
  const code = spec.format ? codeOfFormat(spec.format, locale) : plain;
  const whole = literal(prefix) + code + literal(suffix && ` ${suffix}`);
  return whole === 'General' ? GENERAL : whole;
}
