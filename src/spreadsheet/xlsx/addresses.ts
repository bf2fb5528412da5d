// The addresses of cells, such as `AB12`.

const LETTERS = 26;
const CAPITAL_A = 65;
/** Clears the bit that makes a letter small. */
const TO_CAPITAL = ~32;

/** From 0. It is -1 for an address with no letters. */
export function columnIn(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= CAPITAL_A; at++) {
    column = column * LETTERS + (address.charCodeAt(at) & TO_CAPITAL) - CAPITAL_A + 1;
  }
  return column - 1;
}

/** From 1. */
export const rowIn = (address: string): number => Number(address.replace(/^\D+/, ''));

export const lettersOf = (column: number): string =>
  column < 0
    ? ''
    : lettersOf(Math.floor(column / LETTERS) - 1) +
      String.fromCharCode(CAPITAL_A + (column % LETTERS));
