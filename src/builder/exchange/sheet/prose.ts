// Tells running text from cells. Any text can be read as a table of one column, or be split at its
// commas.
import { SEARCHED_RECORDS } from '../../../spreadsheet/header-row.js';
import { filledIn, type SheetRecord } from '../../../spreadsheet/records.js';

const MOST_WORDS_IN_NAME = 5;
const SENTENCE_END = /[.!。！]$/;

const isSentence = (cell: string): boolean =>
  cell.split(/\s+/).length > MOST_WORDS_IN_NAME || SENTENCE_END.test(cell);

/** A program puts no space after a delimiter, and a writer always does. */
function isPunctuation(text: string, delimiter: string): boolean {
  const [, ...pieces] = text.split(delimiter);
  return delimiter !== '\t' && pieces.every((piece) => /^(\s|$)/.test(piece));
}

export function isProse(text: string, records: SheetRecord[], delimiter: string): boolean {
  const top = records.slice(0, SEARCHED_RECORDS);
  if (!isPunctuation(text.slice(0, top[top.length - 1].end), delimiter)) return false;
  const rows = top.map(filledIn);
  const isLoneCell = rows.length === 1 && rows[0].length === 1;
  const isEven = top.every(({ cells }) => cells.length === top[0].cells.length);
  if (isLoneCell || rows[0].some(isSentence)) return true;
  const sentences = rows.filter((cells) => cells.some(isSentence));
  return sentences.length * 2 >= rows.length && (!isEven || rows[0].length === 1);
}
