// Cells of options, which are written by label and read by label or value.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { OptionList, keyOf } from '../../engine/rules/options.js';
import { fold } from '../../formatters/digits.js';
import { localize } from '../../i18n/catalogue.js';
import { isMissing } from '../../support/data.js';
import { holdsArray, spellings, type Column } from '../columns.js';
import { exactly, loosely } from '../names.js';
import { guardFormula, unguardFormula } from '../records.js';
import { TEXT_STYLE, asText, type CellFormat, type Reading } from './format.js';
import { number } from './number.js';

type Options = OptionList['items'];

/** The surest first, since a label may itself hold a semicolon or a comma. */
const SEPARATORS = [/\n/, /[\n;]/, /[\n;,]/];
/** Without options any part passes for a name, so there is only one try. */
const USUAL_SEPARATOR = /[\n;]/;

/** Options from a source are not known here: those cells keep their text for the form to check. */
export const optionsOf = ({ options, optionKey }: NodeSpec): Options | undefined =>
  Array.isArray(options) ? new OptionList(options, optionKey).items : undefined;

const withoutCase = (name: string): string => fold(name).trim();

/** Looks an option up by a simplified label, or else by its value. */
function indexBy(options: Options, simplify: (name: string) => string): Reading {
  const values = new Map<string, unknown>();
  for (const { label, value } of options) {
    for (const spelling of spellings(label)) {
      const name = simplify(`${spelling}`);
      // A name that two options share names neither.
      const isShared = values.has(name) && values.get(name) !== value;
      values.set(name, isShared ? null : value);
    }
  }
  for (const { value } of options) {
    if (typeof value === 'object') continue;
    const name = simplify(`${value}`);
    if (!values.has(name)) values.set(name, value);
  }
  return (name) => values.get(simplify(name)) ?? null;
}

/** A spreadsheet spells an option that is a number in its own way: `1,50` for 1.5, `7` for `07`. */
function indexByAmount(options: Options, column: Column, locale: string): Reading {
  const readings = number.readings(column, locale);
  const byAmount = new Map<unknown, Set<unknown>>();
  const amountsIn = (name: string): unknown[] =>
    /\d/.test(name) ? readings.map((read) => read(name)).filter((one) => one !== null) : [];
  for (const { label, value } of options) {
    const named = spellings(label).flatMap((spelling) => amountsIn(`${spelling}`).slice(0, 1));
    const isOwnLabel = typeof value === 'number' && `${label}` === `${value}`;
    const amounts = isOwnLabel ? [] : named;
    if (typeof value === 'number') amounts.push(value);
    for (const amount of amounts) byAmount.set(amount, new Set(byAmount.get(amount)).add(value));
  }
  return (name) => {
    const found = new Set(amountsIn(name).flatMap((amount) => [...(byAmount.get(amount) ?? [])]));
    return found.size === 1 ? [...found][0] : null;
  };
}

function finderOf(options: Options, column: Column, locale: string): Reading {
  const exact = indexBy(options, exactly);
  const caseless = indexBy(options, withoutCase);
  const loose = indexBy(options, loosely);
  const byAmount = indexByAmount(options, column, locale);
  // Between digits punctuation matters: 1.5 is not 15.
  return (name) => exact(name) ?? caseless(name) ?? (/\d/.test(name) ? byAmount : loose)(name);
}

export const splitList = (text: string, separator = USUAL_SEPARATOR): string[] =>
  text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);

function findAll(text: string, find: Reading): unknown[] | null {
  for (const separator of SEPARATORS) {
    const values = splitList(text, separator).map((name) => find(name));
    if (!values.includes(null)) return values;
  }
  return null;
}

/** Looks an option up by the given names alone. A value in a box is not taken for a name. */
function finderBy(
  namesOf: (option: Options[number]) => string[],
  options: Options,
  column: Column,
  locale: string,
): Reading {
  const boxed = options.flatMap((option) => {
    const value = [option.value];
    return namesOf(option).map((label) => ({ ...option, label, value }));
  });
  const find = finderOf(boxed, column, locale);
  return (name) => (find(name) as unknown[] | null)?.[0] ?? null;
}

/** Where one option's value is another's label, a column holds labels or values, and not both. */
function findersOf(options: Options, column: Column, locale: string): Reading[] {
  const find = finderOf(options, column, locale);
  const valueName = ({ value }: Options[number]): string[] =>
    typeof value === 'object' ? [] : [`${value}`];
  const isShadowed = (option: Options[number]): boolean =>
    valueName(option).some((name) => (find(name) ?? option.value) !== option.value);
  if (!options.some(isShadowed)) return [find];

  const written = distinctLabels(column.spec, locale);
  // An option with no label of its own is exported by its value.
  const labels = (option: Options[number]): string[] => [
    ...spellings(option.label),
    ...(written.get(keyOf(option.value, column.spec.optionKey)) ? [] : valueName(option)),
  ];
  return [labels, valueName].map((namesOf) => finderBy(namesOf, options, column, locale));
}

function readingsOf(column: Column, locale: string): Reading[] {
  if (column.readsByRow) return [() => null];
  const options = optionsOf(column.spec);
  const isList = holdsArray(column);
  if (!options) return [isList ? splitList : exactly];
  const finders = findersOf(options, column, locale);
  return isList ? finders.map((find) => (text) => findAll(text, find)) : finders;
}

/** The label of each option by its key. One that two options share could not be read back. */
function distinctLabels(spec: NodeSpec, locale: string): Map<unknown, string> {
  const options = optionsOf(spec) ?? [];
  const labels = options.map(({ label }) => localize(label, locale));
  const uses = new Map<string, number>();
  for (const label of labels) uses.set(label, (uses.get(label) ?? 0) + 1);
  const byKey = new Map<unknown, string>();
  for (const [index, label] of labels.entries()) {
    if (uses.get(label) === 1) byKey.set(keyOf(options[index].value, spec.optionKey), label);
  }
  return byKey;
}

export const choice: CellFormat = {
  inWorkbook(column, locale) {
    const write = choice.writer(column, locale);
    const offered = optionsOf(column.spec)?.filter(({ disabled }) => disabled !== true) ?? [];
    const names = offered
      .filter(({ value }) => !isMissing(value))
      .map(({ value }) => unguardFormula(write(value) ?? ''));
    return { ...TEXT_STYLE, choices: [...new Set(names)] };
  },
  differsOnDigits: true,
  readings: (column, locale) =>
    readingsOf(column, locale).map((read) => (cell) => read(unguardFormula(cell))),
  writer({ spec, readsByRow }, locale) {
    // Where only the row knows its labels, it is given those in place of the values.
    const labels = readsByRow ? new Map<unknown, string>() : distinctLabels(spec, locale);
    const nameOf = (value: unknown): string =>
      labels.get(keyOf(value, spec.optionKey)) || asText(value);
    return (value) => {
      const names = [value].flat().map(nameOf);
      const separator = names.some((name) => name.includes(';')) ? '\n' : '; ';
      return guardFormula(names.join(separator));
    };
  },
};
