// Reads the fields of one group as the properties that they stand for.
import type { NodeSpec } from '../engine/definition/spec.js';
import { own } from '../support/data.js';
import { NO_MEMORY, isEmpty, isMemory, type Memory } from './memory.js';
import { anyHolds, type Choice, type Layout, type Member, type View } from './shape.js';

export const isBoolean = ({ type }: NodeSpec): boolean => type === 'checkbox' || type === 'toggle';

/** Whether the engine takes the field to be `false` when it is given nothing. */
export const hasTwoStates = (spec: NodeSpec): boolean =>
  isBoolean(spec) && !spec.tristate && !spec.compute && spec.default !== null;

export class Answers implements View {
  readonly layout: Layout;
  /** Gives the value of a field. One that is inactive reads as missing or as `undefined`. */
  readonly field: (key: string) => unknown;

  constructor(layout: Layout, field: (key: string) => unknown) {
    this.layout = layout;
    this.field = field;
  }

  get memory(): Memory {
    const memory = this.field(this.layout.memoryKey);
    return isMemory(memory) ? memory : NO_MEMORY;
  }

  get isLive(): boolean {
    const { liveKey } = this.layout;
    return liveKey !== undefined && this.field(liveKey) === true;
  }

  /** The member that holds the value itself, where an alternative that is no object is chosen. */
  get whole(): Member | undefined {
    return this.layout.members.find((member) => member.role === 'whole' && this.isShown(member));
  }

  picked(choice: Choice): unknown {
    return this.field(choice.key);
  }

  isShown(member: Member): boolean {
    return anyHolds(member.shown, this) || this.memory.kept.includes(member.key);
  }

  /** What has been entered in a member's field, unless that is nothing. */
  entered({ key, shape }: Member): unknown {
    const value = this.field(key);
    if (value === false && hasTwoStates(shape.spec) && !this.isLive) {
      return own(this.memory.blanks, key);
    }
    return isEmpty(value) ? undefined : value;
  }

  /** The empty value that a member was given, which comes back while nothing is entered. */
  blank(member: Member): unknown {
    const blank = own(this.memory.blanks, member.key);
    return blank !== undefined && blank !== false && this.isShown(member) ? blank : undefined;
  }

  /** The value that a property was given but none of its fields could hold. */
  carried(property: string): unknown {
    const key = this.layout.carriers.get(property);
    return key === undefined ? undefined : (this.field(key) ?? own(this.memory.blanks, key));
  }

  /** The member whose field holds the answer for a property. */
  holder(property: string): Member | undefined {
    const members = this.layout.byProperty.get(property) ?? [];
    const filled = members.filter((member) => this.entered(member) !== undefined);
    if (filled.length === 1 && filled[0].role !== 'tag') return filled[0];
    // `form.values` reads the fields of the alternatives that are not chosen too.
    return (
      filled.findLast((member) => this.isShown(member)) ?? filled.find(({ role }) => role !== 'tag')
    );
  }

  answer(property: string): unknown {
    const holder = this.holder(property);
    if (holder) return this.entered(holder);
    const members = this.layout.byProperty.get(property) ?? [];
    const blanks = members.map((member) => this.blank(member));
    return [this.carried(property), ...blanks].find((value) => value !== undefined);
  }
}
