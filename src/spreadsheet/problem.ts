// What is wrong with a file that can still be read.

/** Something that is wrong with a file that could still be read. */
export interface Problem {
  /** What to tell the person, in the language of `locale`. */
  message: string;
  /** The row as a spreadsheet numbers it, from 1. */
  row?: number;
  /** The key of the column, or the header of one that is not used. */
  column?: string;
  /** For a cell that cannot be read: the index in `rows` of the row that keeps its text. */
  index?: number;
}

const LONGEST_QUOTE = 60;

/** A file's text, short enough to quote in a message. */
export const shorten = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
