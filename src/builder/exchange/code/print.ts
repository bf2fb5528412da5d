// Lays out values and calls as TypeScript, in lines of about the width that Prettier would give.
import { isRecord } from '../../../support/data.js';

const WIDTH = 100;
const STEP = '  ';
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
/** Characters that an editor hides, or takes for the end of a line. */
const UNSEEN = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069\ufeff]/g;

/** Code that stands where a value could. */
export class Code {
  /** @param print - Is given the indent of its line, and how much of that line is taken. */
  constructor(readonly print: (indent: string, taken: number) => string) {}
}

export const verbatim = (text: string): Code => new Code(() => text);

export function quote(text: string): string {
  const doubled = JSON.stringify(text).replace(
    UNSEEN,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  if (text.includes("'") && !text.includes('"')) return doubled;
  const inner = doubled.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `'${inner}'`;
}

function printKey(key: string): string {
  // Written plainly, this one would set the object's prototype.
  if (key === '__proto__') return `[${quote(key)}]`;
  return IDENTIFIER.test(key) ? key : quote(key);
}

const fits = (text: string, taken: number): boolean =>
  !text.includes('\n') && taken + text.length < WIDTH;

const block = (open: string, lines: string[], close: string, indent: string): string =>
  [open, ...lines.map((line) => `${indent}${STEP}${line},`), indent + close].join('\n');

function printArray(items: readonly unknown[], indent: string, taken: number): string {
  const inner = indent + STEP;
  const lines = items.map((item) => print(item, inner, inner.length));
  const flat = `[${lines.join(', ')}]`;
  const holdsFields = items.some((item) => item instanceof Code);
  return !items.length || (!holdsFields && fits(flat, taken))
    ? flat
    : block('[', lines, ']', indent);
}

function printObject(record: object, indent: string, taken: number): string {
  const inner = indent + STEP;
  const lines = Object.entries(record)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const start = `${printKey(key)}: `;
      return start + print(value, inner, inner.length + start.length);
    });
  if (!lines.length) return '{}';
  const flat = `{ ${lines.join(', ')} }`;
  return fits(flat, taken) ? flat : block('{', lines, '}', indent);
}

export function print(value: unknown, indent = '', taken = 0): string {
  if (value instanceof Code) return value.print(indent, taken);
  if (Array.isArray(value)) return printArray(value, indent, taken);
  if (isRecord(value)) return printObject(value, indent, taken);
  if (typeof value === 'string') return quote(value);
  return Object.is(value, -0) ? '-0' : `${value}`;
}

/** Each argument starts on the line on which the one before it ends. */
export const call = (name: string, values: unknown[]): Code =>
  new Code((indent, taken) => {
    let text = `${name}(`;
    values.forEach((value, index) => {
      if (index) text += ', ';
      const lastBreak = text.lastIndexOf('\n');
      const used = lastBreak < 0 ? taken + text.length : text.length - lastBreak;
      text += print(value, indent, used + ')'.length);
    });
    return `${text})`;
  });
