// Which keyboard a phone should show for a number.
import type { Field } from '../../engine/index.js';
import { canonicalLocale } from '../../i18n/catalogue.js';

export const isIos = (): boolean => /iP(hone|ad)/.test(navigator.userAgent);

const decimalMarkOf = (locale: string): string =>
  (1.5).toLocaleString(locale).includes(',') ? ',' : '.';

/**
 * A phone's decimal keypad has only the mark of the phone's own region. Where that is not the
 * form's, it is no use.
 */
export function decimalInputMode({
  form,
  plainValue,
  text,
}: Pick<Field, 'form' | 'plainValue' | 'text'>): string {
  const decimal = decimalMarkOf(form.locale);
  const isForeign = isIos() && decimalMarkOf(canonicalLocale(navigator.language)) !== decimal;
  // A page is told the phone's language but not its region, which only the mark that has been typed
  // gives away.
  const hasForeignMark = plainValue === null && !!text?.includes(decimal === '.' ? ',' : '.');
  return isForeign || hasForeignMark ? 'text' : 'decimal';
}
