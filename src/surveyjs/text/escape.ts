// Writes plain words and addresses so that Markdown takes them as they are.

/** An underscore inside a word, and a "<" that starts no link, mean nothing as they stand. */
const SPECIAL = /[\\*`[\]~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|<(?=\S)/gu;

export const escapeBraces = (text: string): string => text.replace(/[{}]/g, '$&$&');

export const escapeInline = (text: string): string => escapeBraces(text.replace(SPECIAL, '\\$&'));

/** Keeps a line from starting a heading, a quote, a list, a rule or a table. */
export const escapeLineStart = (line: string): string =>
  line.replace(/^[#>+=|:-]/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');

const encode = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

export const escapeAddress = (address: string): string =>
  address.replace(/[\t\n\r]/g, '').replace(/[ ()<>\\{}|"`]/g, encode);
