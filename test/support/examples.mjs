// Reads the examples out of a page of the docs.
import { read } from './package.mjs';

const BLOCK = /(?:<!-- from: (\S+) -->\s+)?^```(\w+)( browser)?\n(.*?)^```/gms;

/**
 * `name` is the file that an example asks to be saved as, and `from` the file that it is quoted
 * from.
 */
export const examplesIn = (path) =>
  [...read(path).matchAll(BLOCK)].map(([, from, language, browser, code]) => ({
    from,
    language,
    inBrowser: !!browser,
    name: /^\/\/ (\S+\.js)\n/.exec(code)?.[1],
    code,
  }));

const CHECK = `
function __check(actual, expected) {
  const print = (value) => JSON.stringify(value, (_, part) =>
    part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort()) : part);
  if (print(actual) !== print(expected)) throw new Error(print(actual) + ' is not ' + print(expected));
}`;

/** Makes an assertion of each line that ends in `// => value`. */
export function withAssertions(code) {
  const checked = code.replace(/^(\S.*); \/\/ => (.*)$/gm, '__check($1, $2);');
  if (checked.includes('// =>')) throw new Error(`An assertion must be one line:\n${code}`);
  return checked + CHECK;
}
