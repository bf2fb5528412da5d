// Zips the parts of a workbook as they are written.
import { Zip, ZipDeflate } from 'fflate';
import type { Work } from '../work.js';
import type { SheetPlan } from './plan.js';
import { sheetPath, smallParts } from './write-parts.js';
import { listsXml, tableXml } from './write-sheet.js';

const LONGEST_NAME = 31;
/** A sheet is so repetitive that more effort makes it hardly smaller. */
const COMPRESSION = { level: 2 } as const;

/** Excel takes none of these characters in the name of a sheet, and keeps "History" for itself. */
function sheetName(wanted: string): string {
  const name = wanted
    .replace(/[\\/?*:[\]\p{Cc}]/gu, ' ')
    .slice(0, LONGEST_NAME)
    .replace(/^[\s']+|[\s'\p{Cs}]+$/gu, '');
  return !name || /^history$/i.test(name) ? 'Sheet1' : name;
}

function join(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

export function* writeWorkbook(plan: SheetPlan): Work<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  function start(path: string): ZipDeflate {
    const file = new ZipDeflate(path, COMPRESSION);
    zip.add(file);
    return file;
  }

  const name = sheetName(plan.name);
  const listsName = /^lists$/i.test(name) ? 'Choices' : 'Lists';
  const hasLists = plan.columns.some(({ choices }) => choices.length);
  const parts = smallParts(hasLists ? [name, listsName] : [name], plan.columns);
  if (hasLists) parts.push([`xl/${sheetPath(1)}`, listsXml(plan.columns)]);
  for (const [path, xml] of parts) start(path).push(encoder.encode(xml), true);

  const sheet = start(`xl/${sheetPath(0)}`);
  for (const [xml, progress] of tableXml(plan, listsName)) {
    sheet.push(encoder.encode(xml), progress === 1);
    yield progress;
  }
  zip.end();
  return join(pieces);
}
