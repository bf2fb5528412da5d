// Why a workbook is refused, and the limits that it is held to. ../workbook.ts puts it into words.

/** In bytes, for all the parts of a workbook together. */
export const MAX_UNZIPPED = 250_000_000;
/** With the empty ones that stand before a filled one. */
export const MAX_CELLS = 10_000_000;

export type Reason =
  | 'damaged'
  | 'encrypted'
  | 'oldWorkbook'
  | 'notWorkbook'
  /** One of another format, such as ODS. */
  | 'workbook'
  | 'unzipped'
  | 'cells'
  | 'longText';

export class Refusal extends Error {
  readonly reason: Reason;
  /** The limit that was passed, if one was. */
  readonly limit: number;

  constructor(reason: Reason, limit = 0) {
    super(reason);
    this.reason = reason;
    this.limit = limit;
  }
}

export function checkCells(count: number): void {
  if (count > MAX_CELLS) throw new Refusal('cells', MAX_CELLS);
}
