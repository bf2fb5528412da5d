// The currencies and units that cells show beside their numbers, and whether they agree.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { normalize } from '../../formatters/digits.js';
import { stripAffixes } from '../../formatters/number.js';
import type { SheetRecord, StoredNumber, Unit } from '../records.js';
import { amountSplitter } from './amount.js';
import { currenciesNamed } from './currencies.js';
import { formatCodeOf } from './number-code.js';

/** A workbook may have been exported in any of the package's languages. */
const LANGUAGES = 'en ar de es fr he hi it ja ko nl pl pt ru tr zh'.split(' ');
/** The digits of an amount, with its signs and marks. */
const FIGURES = /\p{Nd}e[-+]?\d+|[\p{Nd}\s\p{Bidi_Control}.,'’٬٫+−–—()▲△%٪-]/giu;
const HAS_WORD = /[\p{L}\p{Sc}]/u;

const squeeze = (text: string): string => normalize(text).replace(/[\s"]/g, '');

const hasUnit = ({ prefix, suffix, format }: NodeSpec): boolean =>
  !!(prefix || suffix || format?.currency || format?.unit);

/** A workbook's number with the unit of its format, such as `$5`. */
export const withUnit = ({ amount, unit }: StoredNumber): string =>
  `${unit?.before ?? ''}${amount}${unit?.after ?? ''}`;

/** Gives a function that tells whether numbers that are shown in a unit belong in a column. */
export function unitTester(spec: NodeSpec, locale: string): (unit: Unit) => boolean {
  if (!hasUnit(spec)) return () => true;
  const split = amountSplitter(spec);
  const exportedIn = (language: string): string =>
    squeeze(`${formatCodeOf(spec, language)}`.match(/"[^"]*"/g)?.join('') ?? '');

  function fits({ before, after }: Unit): boolean {
    const sample = normalize(`${before}2${after}`);
    if (split(sample) ?? split(stripAffixes(sample, locale, spec.format))) return true;
    const words = squeeze(before + after);
    return [locale, ...LANGUAGES].some((language) => exportedIn(language) === words);
  }

  const verdicts = new Map<Unit, boolean>();
  return (unit) => {
    const verdict = verdicts.get(unit) ?? fits(unit);
    verdicts.set(unit, verdict);
    return verdict;
  };
}

/**
 * Two cells that cannot be in the same currency or unit, such as `$10` and `€10`. A column with a
 * unit of its own has none, since it refuses the others one by one.
 *
 * @param values - What the cells at `at` were read as.
 */
export function mixedUnits(
  spec: NodeSpec,
  records: SheetRecord[],
  at: number,
  values: unknown[],
): { first: string; second: string } | undefined {
  if (hasUnit(spec)) return undefined;
  const seen: { text: string; meanings: string[] }[] = [];
  const known = new Set<Unit | string>();
  for (let index = 0; index < records.length; index++) {
    if (typeof values[index] !== 'number') continue;
    const { cells, stored } = records[index];
    const kept = stored?.[at] as StoredNumber | undefined;
    if (kept ? !kept.unit : !HAS_WORD.test(cells[at])) continue;
    const spelling = kept?.unit ?? cells[at].replace(FIGURES, '');
    if (known.has(spelling)) continue;
    known.add(spelling);

    const text = kept ? withUnit(kept) : cells[at];
    const word = text.replace(FIGURES, '');
    // `¤` stands for whichever currency the reader's computer has.
    if (!word || word === '¤') continue;
    const codes = currenciesNamed(word);
    const meanings = codes?.length ? codes : [word.toLowerCase()];
    const rival = seen.find((one) => !one.meanings.some((code) => meanings.includes(code)));
    if (rival) return { first: rival.text, second: text };
    seen.push({ text, meanings });
  }
  return undefined;
}
