// Tells what a file is where it is not an .xlsx workbook, so that its refusal names the cause.
import { Refusal } from './refusal.js';

/** The container of an old .xls, and also of an .xlsx with a password. */
const COMPOUND_MARK = [0xd0, 0xcf, 0x11, 0xe0];
const ZIP_MARK = [0x50, 0x4b];
/** The name of a stream in that container, in UTF-16. */
const ENCRYPTED = [...'EncryptedPackage'].flatMap((letter) => [letter.charCodeAt(0), 0]);
/** Such a name starts at a multiple of this. */
const DIRECTORY_ENTRY = 128;
/** The parts that show the formats of LibreOffice, of Numbers and Excel's binary one. */
const OTHER_WORKBOOK = /^(content\.xml|index\/document\.iwa|xl\/workbook\.bin)$/;

const hasAt = (bytes: Uint8Array, start: number, mark: number[]): boolean =>
  mark.every((byte, at) => bytes[start + at] === byte);

export function checkIsZip(bytes: Uint8Array): void {
  if (hasAt(bytes, 0, ZIP_MARK)) return;
  if (!hasAt(bytes, 0, COMPOUND_MARK)) throw new Refusal('notWorkbook');
  for (let at = 0; at < bytes.length; at += DIRECTORY_ENTRY) {
    if (hasAt(bytes, at, ENCRYPTED)) throw new Refusal('encrypted');
  }
  throw new Refusal('oldWorkbook');
}

/** @param main - The path of the part that lists the sheets. */
export function checkIsXlsx(main: string, paths: string[]): void {
  if (paths.some((path) => OTHER_WORKBOOK.test(path))) throw new Refusal('workbook');
  if (paths.includes(main)) return;
  throw new Refusal(paths.some((path) => path.startsWith('xl/')) ? 'damaged' : 'notWorkbook');
}
