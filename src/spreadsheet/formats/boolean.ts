// Cells of yes and no, in the languages that the package speaks and in the column's own words.
import { fold } from '../../formatters/digits.js';
import { spellings } from '../columns.js';
import { remembering, type CellFormat } from './format.js';

const YES = [
  'true yes y t 1 x on ✓ ✔ ja j wahr waar oui vrai sí sim s verdadero verdadeiro vero',
  'tak prawda да истина evet doğru はい 예 네 是 نعم כן हाँ हां',
  // Access writes -1. The others are Excel's words for it in more languages, and for yes.
  '-1 sant sand sann tosi pravda igaz αληθές істина kyllä ano igen ναι так',
].flatMap((line) => line.split(' '));

const NO = [
  'false no n f 0 off nein nee falsch onwaar non faux não falso',
  'nie fałsz нет ложь hayır yanlış いいえ 아니요 아니오 否 لا לא नहीं',
  'falskt falsk usann epätosi nepravda hamis ψευδές хибність nej nei ei ne nem όχι ні',
].flatMap((line) => line.split(' '));

export const boolean: CellFormat = {
  readings({ spec }) {
    const meanings = new Map<string, boolean>();
    const learn = (words: string[], value: boolean): void => {
      for (const word of words) meanings.set(fold(word), value);
    };
    learn(YES, true);
    learn(NO, false);
    // The column's own words come last, and so win.
    learn(spellings(spec.trueText), true);
    learn(spellings(spec.falseText), false);
    return [remembering((cell) => meanings.get(fold(cell.trim())) ?? null)];
  },
  inWorkbook: () => ({
    format: 0,
    choices: [true, false],
    store: (value) => (typeof value === 'boolean' ? value : undefined),
  }),
  writer: () => (value) => (typeof value === 'boolean' ? `${value}`.toUpperCase() : undefined),
};
