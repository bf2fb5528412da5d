// Turns the bytes of a file into text, and refuses a file that is not text.
import { formatSize } from '../engine/rules/file.js';
import { spellings, type Column } from './columns.js';
import { decodeAs, nameOfEncoding } from './encodings/decoders.js';
import { guessEncoding } from './encodings/guess.js';
import { SpreadsheetError, say } from './strings.js';

const MAX_BYTES = 100_000_000;
/** How much of a file's start tells what kind of file it is. */
const HEAD = 4096;
/** Text has at most one stray control character in this many. */
const CHARACTERS_PER_CONTROL = 50;
/** UTF-16 has a zero in at least one of this many bytes, nearly all on one side of their pairs. */
const BYTES_PER_ZERO = 8;

const UTF8_MARK = [0xef, 0xbb];
const UTF16LE_MARK = [0xff, 0xfe];
const UTF16BE_MARK = [0xfe, 0xff];
/** Old DOS programs end a file with Ctrl-Z. */
const END_OF_FILE = '\x1a';

/** UTF-8 that an earlier program read as Windows-1252, or a character that one lost. */
const GARBLED = /Ã[\xa1-\xbf]|â€[™œ“”]|\ufffd/;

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

/** A page or a part of one, perhaps after a byte order mark, a declaration or a comment. */
const HTML =
  /^(?:ï»¿)?\s*(?:<[?!][^>]*>\s*)*<(?:!doctype html|html|head|meta|style|body|div|table)[\s>]/i;

function checkIsText(head: string, locale: string): void {
  if (HTML.test(head)) throw new SpreadsheetError(say('sheet.html', locale));
  /* eslint-disable no-control-regex -- control characters are what tells a binary file */
  // XLSX and ODS are ZIP files, XLS is an OLE file, and some "XLS" files are XML.
  if (/^(PK\x03\x04|ÐÏ\x11à|\s*<(\?xml|!doctype))/i.test(head)) {
    throw new SpreadsheetError(say('sheet.workbook', locale));
  }
  const controls = head.match(/[\x01-\x08\x0e-\x19\x1b-\x1f]/g)?.length ?? 0;
  /* eslint-enable no-control-regex */
  if (/^%PDF-|\0/.test(head) || controls > head.length / CHARACTERS_PER_CONTROL + 1) {
    throw new SpreadsheetError(say('sheet.binary', locale));
  }
}

/** What a file holds, as text or as bytes. */
export type FileContent = string | ArrayBuffer | ArrayBufferView;

export interface Decoded {
  text: string;
  /** Nothing where there is no choice: for a string, and for bytes with a byte order mark. */
  encoding?: string;
  /** Whether some letters may be wrong. */
  isDoubtful?: boolean;
}

export function toBytes(input: ArrayBuffer | ArrayBufferView, locale: string): Uint8Array {
  if (typeof input?.byteLength !== 'number') {
    throw new TypeError(
      'A spreadsheet is read from its bytes; for a File, pass await file.arrayBuffer()',
    );
  }
  checkSize(input.byteLength, locale);
  return ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
}

/** The words that a file for these columns is likely to hold. */
function expectedIn(columns: readonly Column[]): string {
  const texts = columns.flatMap(({ key, spec: { label, options } }) => [
    key,
    label,
    ...(Array.isArray(options) ? options.map((option) => option?.label ?? `${option}`) : []),
  ]);
  return texts.flatMap(spellings).join(' ');
}

function decodeBytes(
  bytes: Uint8Array,
  columns: readonly Column[],
  locale: string,
  given: string | undefined,
): Decoded {
  const head = bytes.subarray(0, HEAD);
  const isMarked = [UTF8_MARK, UTF16LE_MARK, UTF16BE_MARK].some((mark) => startsWith(head, mark));
  const utf16 = !isMarked && given?.startsWith('utf-16') ? given : utf16Of(head);
  checkIsText(utf16 ? decodeAs(utf16, head) : String.fromCharCode(...head), locale);
  // A file with the mark is UTF-8, even if it has a bad byte.
  if (isMarked) return { text: decodeAs(utf16 ?? 'utf-8', bytes) };
  const known = given ?? utf16;
  if (known) return { text: decodeAs(known, bytes), encoding: known };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    const guess = guessEncoding(bytes, locale, expectedIn(columns));
    return { ...guess, text: decodeAs(guess.encoding, bytes) };
  }
}

/**
 * The text of a file, whichever way it was saved.
 *
 * @param label - The name of its encoding, where that is known.
 */
export function decode(
  input: FileContent,
  columns: readonly Column[],
  locale: string,
  label: string | undefined,
): Decoded {
  const given = label && nameOfEncoding(label);
  if (label && !given) {
    throw new SpreadsheetError(say('sheet.unknownEncoding', locale, { name: label }));
  }
  if (typeof input === 'string') {
    checkSize(input.length, locale);
    checkIsText(input.slice(0, HEAD), locale);
  }
  const { text, encoding, isDoubtful }: Decoded =
    typeof input === 'string'
      ? { text: input }
      : decodeBytes(toBytes(input, locale), columns, locale, given || undefined);
  const whole = text.replace(/^\ufeff+/, '');
  return {
    text: whole.endsWith(END_OF_FILE) ? whole.slice(0, -1) : whole,
    encoding,
    isDoubtful: isDoubtful || GARBLED.test(text),
  };
}
