export type { TextFormatter } from '../engine/definition/spec.js';
export { parseDate, parseTime } from './date.js';
export { currency, type CurrencyOptions } from './grouping.js';
export { mask, type MaskOptions } from './mask.js';
export { dateMask, hours, phone, plateBR, postcodeBR } from './named.js';
export { parseNumber } from './number.js';
