// The entry point `formloom/formatters`.
export type { TextFormatter } from '../engine/definition/spec.js';
export { parseDate } from './date.js';
export { currency, type CurrencyOptions } from './currency.js';
export { mask, type MaskOptions } from './mask.js';
export { dateMask, hours, phone, plateBR, postcodeBR } from './named.js';
export { parseNumber } from './number.js';
export { parseTime } from './time.js';
