// Turns the bytes of a file into text, and refuses a file that is not text.
import { formatSize } from '../engine/rules/file.js';
import type { Problem } from './problem.js';
import { SpreadsheetError, say } from './strings.js';

const MAX_BYTES = 100_000_000;
/** How much of a file's start tells what kind of file it is. */
const HEAD = 4096;
/** How much of it is searched for signs of another code page. */
const SAMPLE = 50_000;
/** Text has at most one stray control character in this many. */
const CHARACTERS_PER_CONTROL = 50;
/** UTF-16 has a zero in at least one of this many bytes, nearly all on one side of their pairs. */
const BYTES_PER_ZERO = 8;

const UTF8_MARK = [0xef, 0xbb];
const UTF16LE_MARK = [0xff, 0xfe];
const UTF16BE_MARK = [0xfe, 0xff];
/** Old DOS programs end a file with Ctrl-Z. */
const END_OF_FILE = '\x1a';

/**
 * Windows-1252 from 0x80 to 0x9f. Some versions of Node decode these as Latin-1 control characters.
 */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * What Western text does not hold: a word of accents alone, Shift JIS, or UTF-8 with a bad byte
 * somewhere.
 */
const NOT_WESTERN = /[\xa1-\xff]{4}|(?:[\x81-\x8f][\x40-\xfc]){3}|Ã[\xa0-\xbf]/;

export function checkSize(size: number, locale: string): void {
  if (size > MAX_BYTES) {
    throw new SpreadsheetError(say('sheet.bytes', locale, { size: formatSize(MAX_BYTES, locale) }));
  }
}

const startsWith = (bytes: Uint8Array, mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

/** UTF-16 shows by its mark, or by a zero in every other byte of the separators and digits. */
function utf16Of(head: Uint8Array): string | undefined {
  const zerosAt = (side: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const prevail = (zeros: number, others: number): boolean =>
    zeros > head.length / BYTES_PER_ZERO && others < zeros / BYTES_PER_ZERO;
  const even = zerosAt(0);
  const odd = zerosAt(1);
  if (startsWith(head, UTF16LE_MARK) || prevail(odd, even)) return 'utf-16le';
  if (startsWith(head, UTF16BE_MARK) || prevail(even, odd)) return 'utf-16be';
  return undefined;
}

function checkIsText(head: string, locale: string): void {
  /* eslint-disable no-control-regex -- control characters are what tells a binary file */
  // XLSX and ODS are ZIP files, XLS is an OLE file, and some "XLS" files are XML or HTML.
  if (/^(PK\x03\x04|ÐÏ\x11à|\s*<(\?xml|html|!doctype|table))/i.test(head)) {
    throw new SpreadsheetError(say('sheet.workbook', locale));
  }
  const controls = head.match(/[\x01-\x08\x0e-\x19\x1b-\x1f]/g)?.length ?? 0;
  /* eslint-enable no-control-regex */
  if (/^%PDF-|\0/.test(head) || controls > head.length / CHARACTERS_PER_CONTROL + 1) {
    throw new SpreadsheetError(say('sheet.binary', locale));
  }
}

function decodeBytes(bytes: Uint8Array, locale: string, problems: Problem[]): string {
  const head = bytes.subarray(0, HEAD);
  const utf16 = utf16Of(head);
  checkIsText(utf16 ? new TextDecoder(utf16).decode(head) : String.fromCharCode(...head), locale);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    // A file with the mark is UTF-8, even if it has a bad byte.
    return new TextDecoder('utf-8', { fatal: !startsWith(head, UTF8_MARK) }).decode(bytes);
  } catch {
    const text = new TextDecoder('windows-1252').decode(bytes);
    if (NOT_WESTERN.test(String.fromCharCode(...bytes.subarray(0, SAMPLE)))) {
      problems.push({ message: say('sheet.encoding', locale) });
    }
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  }
}

/** What a file holds, as text or as bytes. */
export type FileContent = string | ArrayBuffer | ArrayBufferView;

function decode(input: FileContent, locale: string, problems: Problem[]): string {
  if (typeof input === 'string') {
    checkSize(input.length, locale);
    checkIsText(input.slice(0, HEAD), locale);
    return input;
  }
  if (typeof input?.byteLength !== 'number') {
    throw new TypeError(
      'A spreadsheet is read from a string or bytes; for a File, pass await file.arrayBuffer()',
    );
  }
  checkSize(input.byteLength, locale);
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  return decodeBytes(bytes, locale, problems);
}

/**
 * The text of a file, whichever way it was saved. A doubt about its encoding is added to
 * `problems`.
 */
export function toText(input: FileContent, locale: string, problems: Problem[]): string {
  const text = decode(input, locale, problems).replace(/^\ufeff+/, '');
  return text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text;
}
