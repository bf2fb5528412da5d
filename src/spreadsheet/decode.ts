import { formatSize } from '../engine/rules/file.js';
import type { Problem } from './convert.js';
import { SpreadsheetError, say } from './strings.js';

export const MAX_BYTES = 100_000_000;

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
  if (size > MAX_BYTES)
    throw new SpreadsheetError(say('sheet.bytes', locale, { size: formatSize(MAX_BYTES, locale) }));
}

/** UTF-16 shows by its mark, or by a zero in every other byte of the separators and digits. */
function utf16Of(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  head.forEach((byte, index) => byte || zeros[index % 2]++);
  const isMostly = (side: number): boolean =>
    zeros[side] > head.length / 8 && zeros[1 - side] < zeros[side] / 8;
  if ((head[0] === 0xff && head[1] === 0xfe) || isMostly(1)) return 'utf-16le';
  return (head[0] === 0xfe && head[1] === 0xff) || isMostly(0) ? 'utf-16be' : undefined;
}

function checkIsText(head: string, locale: string): void {
  /* eslint-disable no-control-regex -- control characters are what tells a binary file */
  // XLSX and ODS are ZIP files, XLS is an OLE file, and some "XLS" files are XML or HTML.
  if (/^(PK\x03\x04|ÐÏ\x11à|\s*<(\?xml|html|!doctype|table))/i.test(head))
    throw new SpreadsheetError(say('sheet.workbook', locale));
  const controls = head.match(/[\x01-\x08\x0e-\x19\x1b-\x1f]/g)?.length ?? 0;
  /* eslint-enable no-control-regex */
  if (/^%PDF-|\0/.test(head) || controls > head.length / 50 + 1)
    throw new SpreadsheetError(say('sheet.binary', locale));
}

function decodeBytes(bytes: Uint8Array, locale: string, problems: Problem[]): string {
  const head = bytes.subarray(0, 4096);
  const utf16 = utf16Of(head);
  checkIsText(utf16 ? new TextDecoder(utf16).decode(head) : String.fromCharCode(...head), locale);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: head[0] !== 0xef || head[1] !== 0xbb }).decode(bytes);
  } catch {
    const text = new TextDecoder('windows-1252').decode(bytes);
    if (NOT_WESTERN.test(String.fromCharCode(...bytes.subarray(0, 50_000))))
      problems.push({ message: say('sheet.encoding', locale) });
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  }
}

export type FileContent = string | ArrayBuffer | ArrayBufferView;

/**
 * The text of a file, whichever way it was saved. A doubt about its encoding is added to
 * `problems`.
 */
export function toText(input: FileContent, locale: string, problems: Problem[]): string {
  let text: string;
  if (typeof input === 'string') {
    checkSize(input.length, locale);
    checkIsText((text = input).slice(0, 4096), locale);
  } else if (typeof input?.byteLength === 'number') {
    checkSize(input.byteLength, locale);
    text = decodeBytes(
      ArrayBuffer.isView(input)
        ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
        : new Uint8Array(input),
      locale,
      problems,
    );
  } else
    throw new TypeError(
      'A spreadsheet is read from a string or bytes; for a File, pass await file.arrayBuffer()',
    );
  // Old DOS programs end a file with Ctrl-Z.
  return text.replace(/^\ufeff+/, '').slice(0, text.endsWith('\x1a') ? -1 : undefined);
}
