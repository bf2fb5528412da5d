import type { Subscribable } from 'rxjs';
import type { Reference } from '../expression/compile.js';
import type { Evaluate, Reader } from '../expression/reader.js';
import { printFragment } from '../path/fragment.js';
import type { OptionList } from '../rules/options.js';
import type { RuleOptions, RuleScope } from '../rules/rule.js';
import { NONE, type Values } from '../support/data.js';
import type { FieldType, Shape } from './field-type.js';
import type { Codec, NodeSpec, SourceScope } from './spec.js';

/** A mistake in a definition. */
export class DefinitionError extends Error {
  override name = 'DefinitionError';

  /** @param where - The path of the field, or the title of the page or section, that has the mistake. */
  constructor(
    readonly where: string,
    problem: string,
  ) {
    super(`In ${where}: ${problem}`);
  }
}

export interface CompiledRule {
  run(value: unknown, scope: RuleScope, reader: Reader): unknown;
  options: RuleOptions;
  params: Values;
  /** Declared `async`, debounced, or seen to return a promise. */
  slow: boolean;
  /** `required` and `notMissing`, which run on a missing value too. */
  presence?: boolean;
  /** Whether all that it finds is `firm`. */
  firm?: boolean;
}

export type Source = (scope: SourceScope) => unknown;

/** The properties that hold a condition or a computed value. */
export const DERIVED = ['visible', 'enabled', 'required', 'readonly', 'compute'] as const;
export type Derived = (typeof DERIVED)[number];

/** Whatever makes a field depend on more than its own value. Most fields have none of it. */
export interface Logic extends Partial<Record<Derived, Evaluate>> {
  rules?: CompiledRule[];
  /** Gives the options. */
  source?: Source;
  /** Gives the spec of a deferred field. */
  load?: Source;
  codec?: Codec;
  triggers?: Subscribable<unknown>[];
  /** The fields that its expressions name, by property. */
  references?: Partial<Record<Derived | 'rules', Reference[]>>;
}

const never = (): boolean => false;

/** One compiled page, section or field. Every row of a table shares the same ones. */
export class Def {
  readonly shape: Shape | undefined;
  /** Whether the value is an array. */
  readonly many: boolean;
  /** @internal Its type's quick test. */
  readonly shortcut: NonNullable<FieldType['shortcut']>;
  /** Its place in the slots of its group. */
  slot = 0;
  /** What it holds directly, pages and sections included. A list holds one: its item. */
  children: Def[] = NONE as never;
  /** For a group: the fields that give it its keys, in the order of the form. */
  fields: Def[] = NONE as never;
  /** For a group: everything in it by slot, with a gap where a field was removed. */
  slots: (Def | undefined)[] = NONE as never;
  byKey: Map<string, Def> | undefined = undefined;
  logic: Logic | undefined = undefined;
  options: OptionList | undefined = undefined;
  prepared: unknown = undefined;
  /** Whether a valid value can stay plain data, with no node to keep state for it. */
  plain = false;
  private printed: string | undefined = undefined;

  /**
   * @param parent - The group or list that holds its value.
   * @param owner - What holds it in the layout: `parent`, or a page or section of it.
   */
  constructor(
    public spec: NodeSpec,
    readonly type: FieldType,
    readonly key: string,
    readonly parent: Def | undefined,
    readonly owner: Def | undefined,
  ) {
    this.shape = type.shape;
    this.shortcut = type.shortcut ?? never;
    this.many = !!type.many?.(spec);
  }

  /** Whether it is a group or a list. */
  get nested(): boolean {
    return this.shape === 'group' || this.shape === 'list';
  }

  get hasValue(): boolean {
    return this.shape !== 'layout' && this.shape !== 'none';
  }

  /** Its key as a path spells it. */
  get fragment(): string {
    return (this.printed ??= printFragment(this.key));
  }

  /** The path, with `*` for each row. */
  get pattern(): string {
    const { parent } = this;
    return parent ? `${parent.parent ? parent.pattern : ''}/${parent.shape === 'list' ? '*' : this.fragment}` : '/';
  }

  /** Names it in an error. */
  get where(): string {
    if (this.shape !== 'layout') return this.parent ? `field ${this.pattern}` : 'the form';
    return `${this.spec.type} ${JSON.stringify(this.spec.title ?? this.key)}`;
  }

  /** Visits it and everything in it, in the order of the form. */
  each(visit: (def: Def) => void): void {
    visit(this);
    for (const child of this.children) child.each(visit);
  }

  eachWithLogic(visit: (def: Def, logic: Logic) => void): void {
    if (this.logic) visit(this, this.logic);
    this.children.forEach((child) => (child.logic || child.shape) && child.eachWithLogic(visit));
  }
}
