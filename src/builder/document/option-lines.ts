// Edits a list of options, or the rows of a matrix, as lines of text. Each option that stays keeps
// its value, its translations and all else that the lines do not show.
import { localize, type Text } from '../../i18n/catalogue.js';
import { isPlain, type Values } from '../../support/data.js';
import { isText, withWords, wordsIn, type Language } from './texts.js';

export interface EditedOptions {
  options: unknown[];
  /** The new value of each option whose value has changed, by the old one. */
  changes: Map<unknown, unknown>;
}

export const asRecord = (option: unknown): Values => (isPlain(option) ? option : { value: option });

/** What the person reads for an option, on one line. */
export function lineOf(option: unknown, language: Language): string {
  const { value, label } = asRecord(option);
  const words = isText(label) ? (wordsIn(label, language) ?? localize(label, language.tag)) : '';
  const line = words || (typeof value === 'object' ? JSON.stringify(value) : `${value}`);
  return line.replace(/\s*\n\s*/g, ' ').trim();
}

/** Whether an option has a line. One that stands for no answer may have no words at all. */
const hasLine = (option: unknown, language: Language): boolean => !!lineOf(option, language);

export const linesOf = (options: readonly unknown[], language: Language): string =>
  options
    .map((option) => lineOf(option, language))
    .filter(Boolean)
    .join('\n');

/** A number where the line is one and the other values are numbers. */
const valueFor = (line: string, areNumbers: boolean): unknown =>
  areNumbers && `${Number(line)}` === line ? Number(line) : line;

/** An option with other words. One that shows its value, if only in this language, gets another value. */
function reworded(option: unknown, line: string, language: Language): unknown {
  const record = asRecord(option);
  const { value, label } = record;
  const isTranslated = isPlain(label) && wordsIn(label as Text, language) === value;
  const showsValue = typeof value !== 'object' && (label === undefined || isTranslated);
  const next = showsValue ? valueFor(line, typeof value === 'number') : value;
  if (showsValue && !isTranslated) return isPlain(option) ? { ...option, value: next } : next;
  return { ...record, value: next, label: withWords(label as Text, language, line) };
}

/** Each line, unless all is one row of a sheet. Two cells are a value and its label. */
function linesIn(text: string): string[] {
  const lines = text.trim().split(/\s*[\r\n]\s*/);
  const cells = lines[0].split(/\s*\t\s*/);
  return (lines.length === 1 && cells.length > 2 ? cells : lines).filter(Boolean);
}

/**
 * For each line, the index of the option that it stands for: one with the same words, or else the
 * one that stood in its place. Where every line is new, the list has been replaced.
 */
function match(lines: string[], before: string[]): (number | undefined)[] {
  const free = new Set(before.keys());
  const take = (index: number): number | undefined => (free.delete(index) ? index : undefined);
  const matches = lines.map((line) => take([...free].find((at) => before[at] === line) ?? -1));
  if (free.size === before.length && before.length > 1) return matches;
  for (const at of matches.keys()) {
    const previous = at ? matches[at - 1] : -1;
    if (previous !== undefined) matches[at] ??= take(previous + 1);
  }
  return matches;
}

/** The options that some lines stand for. */
export function optionsFrom(
  text: string,
  before: readonly unknown[],
  language: Language,
): EditedOptions {
  const lines = linesIn(text);
  const listed = before.filter((option) => hasLine(option, language));
  const words = listed.map((option) => lineOf(option, language));
  const areNumbers =
    listed.length > 0 && listed.every((one) => typeof asRecord(one).value === 'number');
  const changes = new Map<unknown, unknown>();
  const options = match(lines, words).map((index, at) => {
    const [first, ...rest] = lines[at].split(/\s*\t\s*/);
    if (rest.length) return { value: valueFor(first, areNumbers), label: rest.join(' ') };
    if (index === undefined) return valueFor(first, areNumbers);
    if (words[index] === first) return listed[index];
    const option = reworded(listed[index], first, language);
    const [old, now] = [listed[index], option].map((one) => asRecord(one).value);
    if (old !== now) changes.set(old, now);
    return option;
  });
  return { options: [...before.filter((one) => !hasLine(one, language)), ...options], changes };
}
