// The text of a value in a native text box, and the value of what comes back in one.
import type { Field } from '../engine/index.js';
import { isDateValue } from '../engine/rules/date.js';
import { formatDate, readDate } from '../formatters/date.js';
import { resolveFormatter } from '../formatters/named.js';
import { formatExactly, parseNumber } from '../formatters/number.js';
import { segmentsOfValue, splitSegments, type Segments } from '../formatters/segments.js';
import { entryOf } from './names.js';

interface Spelling {
  write(value: never, field: Field): string;
  /** Gives `null` for text that cannot be read. */
  read(text: string, field: Field): unknown;
}

const NUMBER: Spelling = {
  write: (value: number, { form, spec }) => formatExactly(value, form.locale, spec.format),
  read: (text, { form, spec }) => parseNumber(text, form.locale, spec.format),
};

const DATE: Spelling = {
  write: (value: string, { form, spec }) =>
    isDateValue(value, spec.mode) ? formatDate(value, form.locale) : value,
  read: (text, { form, spec }) => readDate(text, spec.mode, form.locale),
};

const MASKED: Spelling = {
  write(value: string, { form, spec }) {
    const formatter = resolveFormatter(spec.formatter, form.locale);
    const text = formatter.fromRaw?.(value) ?? formatter.format(value);
    return spec.raw && formatter.raw?.(text) === value ? text : value;
  },
  read(typed, { form, spec }) {
    const formatter = resolveFormatter(spec.formatter, form.locale);
    if (formatter.keeps?.(typed) === false) return null;
    const text = formatter.format(typed);
    return spec.raw ? (formatter.raw?.(text) ?? text.replace(/[^\p{L}\p{N}]/gu, '')) : text;
  },
};

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** A line for each paragraph. Its formatting stays for as long as the text is not changed. */
const PARAGRAPHS: Spelling = {
  write: (html: string) =>
    html
      .replace(/(<\/(p|h\d|li)>)+|<br ?\/?>/gi, '\n')
      .replace(/<[^<>]*>/g, '')
      .replace(/&(#\d{1,5}|nbsp|quot|lt|gt|amp);/g, (entity, name: string) => {
        if (name[0] === '#') return String.fromCodePoint(+name.slice(1));
        return { nbsp: '\u00a0', quot: '"', lt: '<', gt: '>', amp: '&' }[name] ?? entity;
      })
      .trim(),
  read: (text) =>
    text
      .split(/\n+/)
      .map((line) => `<p>${line.replace(/[&<>]/g, (sign) => ENTITIES[sign])}</p>`)
      .join(''),
};

/** Text itself where the type takes that, and otherwise JSON. A type's `standIn` comes first. */
const GENERAL: Spelling = {
  write: (value, { traits, spec, form }) =>
    traits.standIn?.toText?.(value, spec, form.locale) ?? entryOf(value),
  read(text, { traits, spec, form }) {
    if (traits.standIn?.fromText) return traits.standIn.fromText(text, spec, form.locale) ?? null;
    if (traits.accepts(text, spec)) return text;
    try {
      return JSON.parse(text);
    } catch {
      return null;
    }
  },
};

function spellingOf({ traits, spec }: Field): Spelling {
  if (traits.writtenAs === 'number') return NUMBER;
  if (traits.writtenAs === 'date') return DATE;
  if (traits.isHtml) return PARAGRAPHS;
  return traits.writtenAs && spec.formatter ? MASKED : GENERAL;
}

/** What a field's box holds. */
export function textOf(field: Field): string {
  const { text, plainValue: value, traits, spec } = field;
  if (value === null) return text ?? '';
  if (!traits.accepts(value, spec)) return entryOf(value);
  return spellingOf(field).write(value as never, field);
}

export function valueOfText(field: Field, text: string): unknown {
  return text ? spellingOf(field).read(text, field) : null;
}

/** What the three boxes of a date hold. */
export const segmentsOf = ({ text, plainValue, form }: Field): Segments =>
  plainValue === null && text ? splitSegments(text, form.locale) : segmentsOfValue(plainValue);
