// From data to the fields of a group. Every key of the data is only ever data, whatever its name.
import { isRecord, own, put, same, type Values } from '../support/data.js';
import { detect } from './alternatives.js';
import { hasTwoStates, isBoolean } from './answers.js';
import { keysOf } from './assertions.js';
import { findEmptyItems, isUntouched } from './empty.js';
import { satisfies } from './evaluate.js';
import { isEmpty, remember, type Memory } from './memory.js';
import { anyHolds, type Choice, type Layout, type Member, type View } from './shape.js';

/** Whether a member's field takes a value without an issue of its own. */
function canHold({ document }: Layout, { shape, schemas }: Member, value: unknown): boolean {
  const { spec, layout } = shape;
  if (layout?.isTuple || shape.item || spec.multiple) return Array.isArray(value);
  if (layout) return isRecord(value) || layout.members.some(({ role }) => role === 'whole');
  if (Array.isArray(spec.options)) {
    return spec.options.some((option) => same(option?.value ?? option, value));
  }
  if (spec.type === 'hidden') return true;
  if (spec.type === 'number') return typeof value === 'number';
  if (isBoolean(spec)) return typeof value === 'boolean';
  const checksFormat = spec.type === 'date' || spec.input;
  return (
    typeof value === 'string' &&
    (!checksFormat || schemas.every((schema) => satisfies(document, value, schema)))
  );
}

/** Whether an empty value may come back as it was. It must not get round an override. */
function mayStayBlank({ shape: { spec, isGuarded } }: Member, value: unknown): boolean {
  if (spec.compute) return false;
  return value === null || !isGuarded || !spec.options || (spec.multiple && Array.isArray(value));
}

class Encoder implements View {
  readonly #layout: Layout;
  readonly #data: unknown;
  readonly #record: Values;
  readonly #form: Values = {};
  readonly #memory: Memory = { blanks: {}, kept: [] };

  constructor(layout: Layout, data: unknown) {
    this.#layout = layout;
    this.#data = data;
    const hasProperties = layout.isTuple ? Array.isArray(data) : isRecord(data);
    this.#record = hasProperties ? (data as Values) : {};
  }

  answer(property: string): unknown {
    return own(this.#record, property);
  }

  picked(choice: Choice): unknown {
    return own(this.#form, choice.key);
  }

  encode(): unknown {
    const layout = this.#layout;
    const data = this.#data;
    this.#pick();
    const whole = layout.members.find((member) => member.role === 'whole' && this.#isShown(member));
    const hasProperties = this.#record === data;
    // The engine reports the wrong type, unless it is an object, which any group would take.
    if (!whole && !hasProperties && !isEmpty(data)) return isRecord(data) ? false : data;
    if (whole) this.#give(whole, data);
    else this.#giveProperties();

    for (const member of layout.members) {
      // A tag has to be ready for when its alternative is picked, whether or not defaults apply.
      if (member.role === 'tag' && !this.#isShown(member)) {
        put(this.#form, member.key, member.shape.spec.default);
      }
    }
    if (isEmpty(data)) this.#memory.whole = data;
    else if (layout.isOptional && isUntouched(layout, data)) this.#memory.isPresent = true;
    if (layout.isTuple && Array.isArray(data)) this.#memory.length = data.length;
    put(this.#form, layout.memoryKey, remember(this.#memory));
    return this.#form;
  }

  #isShown(member: Member): boolean {
    return anyHolds(member.shown, this);
  }

  #pick(): void {
    for (const choice of this.#layout.choices) {
      if (choice.decider !== undefined) continue;
      const index = detect(this.#layout.document, choice, this.#data);
      if (index !== undefined) put(this.#form, choice.key, index);
    }
  }

  #giveProperties(): void {
    const { members, byProperty, keys, escape } = this.#layout;
    const entries = members.find((member) => member.role === 'entries' && this.#isShown(member));
    const rows: Values[] = [];
    for (const key of keysOf(this.#record)) {
      const value = this.#record[key];
      const candidates = byProperty.get(key);
      if (candidates) this.#giveProperty(key, candidates, value);
      else if (entries?.takes?.(key, value)) rows.push({ key, value });
      else put(this.#form, keys.has(key) || key.startsWith(escape) ? escape + key : key, value);
    }
    if (entries && rows.length) put(this.#form, entries.key, rows);
  }

  #giveProperty(property: string, candidates: Member[], value: unknown): void {
    const shown = candidates.filter((member) => this.#isShown(member));
    // A tag has no control, so nobody could correct one that showed for its value's sake.
    const possible = shown.length ? shown : candidates.filter(({ role }) => role !== 'tag');
    const able = possible.filter(
      (member) => isEmpty(value) || canHold(this.#layout, member, value),
    );
    const carrier = this.#layout.carriers.get(property);
    if (!able.length && carrier !== undefined) {
      put(this.#form, carrier, value);
      if (isEmpty(value)) put(this.#memory.blanks, carrier, value);
      // A default in one of the fields would take the place of what is carried.
      for (const { key } of shown) put(this.#form, key, null);
      return;
    }
    const takers = able.length ? able : possible;
    for (const member of shown.length ? takers : takers.slice(0, 1)) {
      if (!shown.length) this.#memory.kept.push(member.key);
      this.#give(member, value);
    }
  }

  #give(member: Member, value: unknown): void {
    const { key, shape } = member;
    const memory = this.#memory;
    const isBlank = isEmpty(value) && mayStayBlank(member, value);
    if (isBlank || (value === false && hasTwoStates(shape.spec))) put(memory.blanks, key, value);
    put(this.#form, key, isBlank && !shape.layout ? null : value);

    const emptyItems = findEmptyItems(shape, value);
    if (!emptyItems.length) return;
    memory.emptyItems ??= {};
    put(memory.emptyItems, key, emptyItems);
  }
}

/** The plain value of a group for some data, or no record where the data is of the wrong type. */
export const encode = (layout: Layout, data: unknown): unknown =>
  new Encoder(layout, data).encode();
