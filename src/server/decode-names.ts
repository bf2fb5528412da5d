// Reads a post whose values are the program's own text, and not what a person has typed: that of
// controls in a native form, and of a `<form-root>` that posts natively.
import type { CompiledField } from '../engine/definition/compiled-field.js';
import { printFragment } from '../engine/path/fragment.js';
import { holdsDigits } from '../formatters/number.js';
import { entryOf, fromJson, nameIn } from '../plain/names.js';
import { isChosenFile } from '../plain/read-answers.js';
import { isRecord, put, toArray, type Values } from '../support/data.js';
import type { Entries } from './entries.js';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function fromText({ type, spec, options }: CompiledField, text: string): unknown {
  if (!text) return null;
  if (type.writtenAs === 'boolean') return text !== 'false';
  if (type.writtenAs === 'number') {
    return DECIMAL.test(text) && holdsDigits(+text, text) ? +text : text;
  }
  if (type.properties?.options) {
    const option =
      options?.find(text) ?? options?.items.find(({ value }) => entryOf(value) === text);
    return option ? option.value : text;
  }
  // A browser sends each line break as two characters.
  return type.accepts(text, spec) && !type.holdsFiles
    ? text.replaceAll('\r\n', '\n')
    : fromJson(text);
}

function fromEntry(field: CompiledField, entry: unknown): unknown {
  if (entry instanceof Blob) return isChosenFile(entry) ? entry : null;
  return typeof entry === 'string' ? fromText(field, entry) : entry;
}

export class NameDecoder {
  readonly #entries: Entries;
  /** The choices whose options have to load before their text can be read, by path. */
  readonly unread: string[] = [];

  constructor(entries: Entries) {
    this.#entries = entries;
  }

  /** Gives `undefined` where the post has nothing for it. */
  read(field: CompiledField, name: string, path: string): unknown {
    const given = this.#entries.getAll(name);
    if (field.isContainer) return this.#readContainer(field, name, path, given);
    const values = [
      ...given.map((entry) => fromEntry(field, entry)),
      ...this.#readObjects(field, name),
    ];
    if (!values.length) return undefined;
    if (field.type.properties?.options && !field.options) this.unread.push(path);
    if (field.isArray) {
      return values.flatMap((value) => (field.type.writtenAs ? (value ?? []) : toArray(value)));
    }
    // A hidden input before a checkbox, with the same name, stands for its being off.
    return field.type.writtenAs === 'boolean' || values.length === 1 ? values.at(-1) : values;
  }

  /** A value that is an object has been sent key by key, all of it as text. */
  #readObjects(field: CompiledField, name: string): unknown[] {
    const gather = (outer: string, depth: number): unknown => {
      const keys = this.#entries.keysIn(outer);
      const given = this.#entries.getAll(outer);
      if (!keys.length || depth > 8) return given.length > 1 ? given : given[0];
      return Object.fromEntries(keys.map((key) => [key, gather(nameIn(outer, key), depth + 1)]));
    };
    if (!this.#entries.keysIn(name).length) return [];
    const whole = gather(name, 0) as Values;
    return (field.isArray ? Object.values(whole) : [whole]).map((one) => typed(field, one));
  }

  #readContainer(field: CompiledField, name: string, path: string, given: unknown[]): unknown {
    const [item] = field.children;
    const [text] = given;
    const keys = name ? this.#entries.keysIn(name) : undefined;
    // A group, a list or a table that stands alone sends its value as JSON.
    const json =
      given.length === 1 && typeof text === 'string' && /^[[{]/.test(text) && fromJson(text);
    if (typeof json === 'object' && Array.isArray(json) === field.isArray) {
      return this.#withFiles(json, path);
    }
    if (field.isArray) {
      if (!keys?.length && !item.isContainer) {
        return given.length ? given.map((entry) => fromEntry(item, entry)) : undefined;
      }
      if (text && !keys?.length) return text;
      const indices = (keys ?? []).filter((key) => /^\d+$/.test(key)).sort((a, b) => +a - +b);
      return indices.map(
        (key, index) => this.read(item, nameIn(name, key), `${path}/${index}`) ?? null,
      );
    }
    if (keys && !keys.length) return text ? text : null;
    const record: Values = {};
    for (const child of field.fields) {
      const value = this.read(child, nameIn(name, child.key), `${path}/${child.fragment}`);
      if (value !== undefined) put(record, child.key, value);
    }
    return record;
  }

  /** Each file inside such JSON is a part of its own, named by its path, with `null` in its place. */
  #withFiles(value: unknown, path: string, depth = 0): unknown {
    if (value === null) return this.#entries.getAll(path).find(isChosenFile) ?? null;
    if (typeof value !== 'object' || depth > 64) return value;
    const inner = (part: unknown, key: string | number): unknown =>
      this.#withFiles(part, `${path}/${printFragment(`${key}`)}`, depth + 1);
    if (Array.isArray(value)) return value.map(inner);
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part, key)]));
  }
}

/** An object whose parts are all text, as the option or the record of a file that it stands for. */
function typed({ options, type }: CompiledField, sent: unknown): unknown {
  if (type.holdsFiles && isRecord(sent)) return { ...sent, size: Number(sent.size) };
  return options?.items.find(({ value }) => asSent(value) === asSent(sent))?.value ?? sent;
}

/** What is left of a value once it has been sent as text. */
export const asSent = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'object' && part ? part : `${part ?? ''}`,
  );
