// Finds the field for a place in the data, and the place in the data for a field.
import { isRecord, toArray } from '../support/data.js';
import { Answers } from './answers.js';
import type { Choice, Layout, Member, Shape } from './shape.js';

/** A field, with its path in the form. */
export interface Stop {
  keys: string[];
  shape: Shape;
}

export interface Destination extends Stop {
  /** The groups on the way that stand for the same place in the data, and the field itself. */
  trail: Stop[];
  /** What is left of the path where the data has a place but the form has no field. */
  rest: string[];
}

const down = ({ keys }: Stop, { key, shape }: Member): Stop => ({ keys: [...keys, key], shape });

/** A picker is no member, but an issue may belong to it. */
const PICKER: Shape = { spec: { type: 'picker', options: [] } };

export const pickerOf = ({ keys }: Stop, choice: Choice): Stop => ({
  keys: [...keys, choice.key],
  shape: PICKER,
});

/** It serves one state of the form. */
export class Locator {
  readonly #root: Shape;
  readonly #read: (keys: string[]) => unknown;
  /** For each dictionary: the index of the row for each key. */
  readonly #rows = new Map<string, Map<unknown, number>>();

  /** @param read - Gives the value at a path in the form. */
  constructor(root: Shape, read: (keys: string[]) => unknown) {
    this.#root = root;
    this.#read = read;
  }

  answersAt({ keys }: Stop, layout: Layout): Answers {
    return new Answers(layout, (key) => this.#read([...keys, key]));
  }

  /** @param isName - Asks for the field of the last key itself, which a dictionary has. */
  fieldFor(dataKeys: string[], isName = false): Destination {
    let trail = this.#throughChoices({ keys: [], shape: this.#root });
    let depth = 0;
    for (; depth < dataKeys.length; depth++) {
      const wantsName = isName && depth === dataKeys.length - 1;
      const next = this.#step(trail[trail.length - 1], dataKeys[depth], wantsName);
      if (!next) break;
      trail = this.#throughChoices(next);
    }
    return { ...trail[trail.length - 1], trail, rest: dataKeys.slice(depth) };
  }

  /** The path in the data that a field stands for. */
  dataKeysFor(formKeys: string[]): string[] {
    const dataKeys: string[] = [];
    let shape: Shape | undefined = this.#root;
    for (let depth = 0; shape && depth < formKeys.length; depth++) {
      const key = formKeys[depth];
      const layout: Layout | undefined = shape.layout;
      const member: Member | undefined = layout?.members.find((candidate) => candidate.key === key);
      const name = layout ? (member?.property ?? propertyBehind(layout, key)) : key;
      if (name !== undefined) dataKeys.push(name);
      shape = layout ? member?.shape : shape.item;
      if (member?.role !== 'entries' || depth + 1 === formKeys.length) continue;
      dataKeys.push(`${this.#read([...formKeys.slice(0, depth + 2), 'key']) ?? ''}`);
      shape = formKeys[depth + 2] === 'value' ? cellOf(member, 'value') : undefined;
      depth += 2;
    }
    return dataKeys;
  }

  #throughChoices(stop: Stop): Stop[] {
    const { layout } = stop.shape;
    const whole = layout && this.answersAt(stop, layout).whole;
    return whole ? [stop, ...this.#throughChoices(down(stop, whole))] : [stop];
  }

  #step(from: Stop, key: string, wantsName: boolean): Stop | undefined {
    const { layout, item } = from.shape;
    if (!layout) return item && { keys: [...from.keys, key], shape: item };
    const answers = this.answersAt(from, layout);
    const isShown = (member: Member): boolean => answers.isShown(member);
    const candidates = layout.byProperty.get(key);
    if (!candidates) {
      const entries = layout.members.find((member) => member.role === 'entries' && isShown(member));
      return (
        entries && this.#rowCell(down(from, entries), entries, key, wantsName ? 'key' : 'value')
      );
    }
    const member =
      candidates.length > 1 ? (candidates.find(isShown) ?? candidates[0]) : candidates[0];
    const choice = member.role === 'tag' && layout.choices.find(({ tag }) => tag?.property === key);
    return choice ? pickerOf(from, choice) : down(from, member);
  }

  #rowCell({ keys }: Stop, entries: Member, key: string, cell: string): Stop | undefined {
    const name = JSON.stringify(keys);
    let rows = this.#rows.get(name);
    if (!rows) {
      rows = new Map(
        toArray(this.#read(keys)).map((row, index) => [isRecord(row) ? row.key : undefined, index]),
      );
      this.#rows.set(name, rows);
    }
    const index = rows.get(key);
    const shape = cellOf(entries, cell);
    return index === undefined || !shape ? undefined : { keys: [...keys, `${index}`, cell], shape };
  }
}

/** The field for the `key` or the `value` in a dictionary's rows. */
export const cellOf = ({ shape }: Member, cell: string): Shape | undefined =>
  shape.item?.layout?.byProperty.get(cell)?.[0].shape;

/** The property that a picker or a carrier stands for. */
function propertyBehind({ choices, carriers }: Layout, key: string): string | undefined {
  const carried = [...carriers].find(([, carrier]) => carrier === key)?.[0];
  return carried ?? choices.find((choice) => choice.key === key)?.tag?.property;
}
