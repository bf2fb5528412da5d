// Cells of options, which are written by label and read by label or value.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { OptionList, keyOf } from '../../engine/rules/options.js';
import { fold } from '../../formatters/digits.js';
import { localize } from '../../i18n/catalogue.js';
import { exactly, holdsArray, loosely, spellings, type Column } from '../columns.js';
import { guardFormula, unguardFormula } from '../records.js';
import { asText, type CellFormat, type Reading } from './format.js';

type Options = OptionList['items'];

/** The surest first, since a label may itself hold a semicolon or a comma. */
const SEPARATORS = [/\n/, /[\n;]/, /[\n;,]/];
/** Without options any part passes for a name, so there is only one try. */
const USUAL_SEPARATOR = /[\n;]/;

/** Options from a source are not known here: those cells keep their text for the form to check. */
const optionsOf = ({ options, optionKey }: NodeSpec): Options | undefined =>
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

function finderOf(options: Options): Reading {
  const exact = indexBy(options, exactly);
  const caseless = indexBy(options, withoutCase);
  const loose = indexBy(options, loosely);
  // Between digits punctuation matters: 1.5 is not 15.
  return (name) => exact(name) ?? caseless(name) ?? (/\d/.test(name) ? null : loose(name));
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

function readingOf(column: Column): Reading {
  const options = optionsOf(column.spec);
  const isList = holdsArray(column);
  if (!options) return isList ? splitList : exactly;
  const find = finderOf(options);
  return isList ? (text) => findAll(text, find) : find;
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
  readings(column) {
    const read = readingOf(column);
    return [(cell) => read(unguardFormula(cell))];
  },
  writer({ spec }, locale) {
    const labels = distinctLabels(spec, locale);
    const nameOf = (value: unknown): string =>
      labels.get(keyOf(value, spec.optionKey)) || asText(value);
    return (value) => {
      const names = [value].flat().map(nameOf);
      const separator = names.some((name) => name.includes(';')) ? '\n' : '; ';
      return guardFormula(names.join(separator));
    };
  },
};
