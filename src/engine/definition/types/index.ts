// The list of built-in types. Each is exported as its builder, and `built-in-types.ts` finds the
// rest from that.
export { action } from './action.js';
export { checkbox, toggle } from './boolean.js';
export { picker, radio } from './choice.js';
export { group, list, table } from './containers.js';
export { content } from './content.js';
export { date } from './date.js';
export { dateRange } from './date-range.js';
export { deferred } from './deferred.js';
export { empty } from './empty.js';
export { file } from './file.js';
export { hidden } from './hidden.js';
export { page, section } from './layout.js';
export { matrix } from './matrix.js';
export { number, range } from './number.js';
export { ranking } from './ranking.js';
export { rating } from './rating.js';
export { richText } from './rich-text.js';
export { signature } from './signature.js';
export { text, textarea } from './text.js';
