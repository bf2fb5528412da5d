// The list of built-in types. Each is exported as its builder, and `built-in-types.ts` finds the
// rest from that.
export { action } from './action.js';
export { checkbox, toggle } from './boolean.js';
export { picker, radio } from './choice.js';
export { group, list, table } from './containers.js';
export { date } from './date.js';
export { deferred } from './deferred.js';
export { empty } from './empty.js';
export { file } from './file.js';
export { hidden } from './hidden.js';
export { page, section } from './layout.js';
export { number, range } from './number.js';
export { richText } from './rich-text.js';
export { text, textarea } from './text.js';
