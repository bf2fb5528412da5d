// The compiled form of a page, a section or a field: all that can be worked out from its spec
// alone.
import type { Subscribable } from 'rxjs';
import { NONE, type Values } from '../../support/data.js';
import type { Expression, Reference } from '../expression/compile.js';
import type { Evaluate, Reader } from '../expression/reader.js';
import { printFragment } from '../path/fragment.js';
import type { OptionList } from '../rules/options.js';
import type { RuleOptions, RuleScope } from '../rules/rule.js';
import type { FieldType, Shape } from './field-type.js';
import type { Codec, NodeSpec, SourceScope } from './spec.js';

/** A mistake in a definition. */
export class DefinitionError extends Error {
  /** Always `DefinitionError`. */
  override name = 'DefinitionError';

  /**
   * Makes the error, whose message says where the mistake is and then what it is.
   *
   * @param where - The path of the field, or the title of the page or section, that has the
   * mistake.
   */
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
  isSlow: boolean;
  /** `required` and `notMissing`, which run on a missing value too. */
  checksPresence: boolean;
  /** Whether all that it finds is `firm`. */
  firm?: boolean;
}

export type Source = (scope: SourceScope) => unknown;

/** The properties that hold a condition or a computed value. */
export const DERIVED = ['visible', 'enabled', 'required', 'readonly', 'compute'] as const;
export type Derived = (typeof DERIVED)[number];

/** A text of the definition with its expressions compiled. */
export interface CompiledTemplate {
  /** The text, with a mark in the place of each expression. */
  source: string;
  expressions: Expression[];
}

/** The `visible` or the `disabled` of one of the options that a spec lists. */
export interface OptionCondition {
  index: number;
  property: 'visible' | 'disabled';
  evaluate: Evaluate;
  references: Reference[];
}

/** What an expression is for. The names in `settings` and `default` are looked up as a rule's are. */
export type Use = Derived | 'rules' | 'settings' | 'default';

/** Whatever makes a field depend on more than its own value. Most fields have none of it. */
export interface Logic extends Partial<Record<Derived, Evaluate>> {
  rules?: CompiledRule[];
  /** Gives the options. */
  source?: Source;
  /** Gives the spec of a deferred field. */
  load?: Source;
  /** Gives options that are other answers. */
  optionsFrom?: Expression;
  optionConditions?: OptionCondition[];
  /** The limits that are expressions, by their names. */
  limits?: Record<string, Expression>;
  default?: Evaluate;
  /** Whether it is a list whose two limits are one expression, and so has that many rows. */
  followsCount?: boolean;
  /** Its texts that have braces, by how they are written. */
  templates?: Map<string, CompiledTemplate>;
  codec?: Codec;
  triggers?: Subscribable<unknown>[];
  /** The fields that its expressions name, by property. */
  references?: Partial<Record<Use, Reference[]>>;
}

const never = (): boolean => false;

/**
 * Every row of a table, and every form of one definition, shares the same ones. Only compile.ts
 * changes them.
 */
export class CompiledField {
  readonly shape: Shape | undefined;
  /** Whether the value is an array. */
  readonly isArray: boolean;
  /** Whether its form's titles, labels, hints and options are Markdown with values. */
  readonly hasMarkup: boolean;
  /** Its spec as it was written. `spec` has names resolved, and no limit that is an expression. */
  readonly written: NodeSpec;
  /** Its type's quick test. */
  readonly isClearlyValid: (value: unknown, field: CompiledField, longestText: number) => boolean;
  /** Its place in the slots of its group. */
  slot = 0;
  /** What it holds directly, pages and sections included. A list holds one: its item. */
  children: CompiledField[] = NONE as never;
  /** For a group: the fields that give it its keys, in the order of the form. */
  fields: CompiledField[] = NONE as never;
  /** For a group: everything in it by slot, with a gap where a field was removed. */
  slots: (CompiledField | undefined)[] = NONE as never;
  /** For a group, and nothing else: what has a key in it. */
  byKey: Map<string, CompiledField> | undefined = undefined;
  logic: Logic | undefined = undefined;
  /** Its options, where the spec lists them. */
  options: OptionList | undefined = undefined;
  /** What its type's `prepare` gave. */
  prepared: unknown = undefined;
  /** Whether a valid value can stay plain data, with no node to keep state for it. */
  canBePlain = false;
  /** Whether it is what a deferred field has loaded. */
  wasDeferred = false;
  #fragment: string | undefined;
  #pattern: string | undefined;

  /**
   * @param parent - The group or list that holds its value.
   * @param layoutParent - What holds it in the layout: `parent`, or a page or section of it.
   */
  constructor(
    public spec: NodeSpec,
    readonly type: FieldType,
    readonly key: string,
    readonly parent: CompiledField | undefined,
    readonly layoutParent: CompiledField | undefined,
  ) {
    this.shape = type.shape;
    this.written = spec;
    this.hasMarkup = layoutParent?.hasMarkup ?? spec.markup === true;
    this.isClearlyValid = type.isClearlyValid ?? never;
    this.isArray = !!type.many?.(spec);
  }

  /** Whether it is a group or a list. */
  get isContainer(): boolean {
    return this.shape === 'group' || this.shape === 'list';
  }

  get hasValue(): boolean {
    return this.shape !== 'layout' && this.shape !== 'none';
  }

  /**
   * What holds the values of its children: itself, or for a page or section the group around it.
   */
  get holder(): CompiledField {
    return (this.shape === 'layout' && this.parent) || this;
  }

  /** Its key as a path spells it. */
  get fragment(): string {
    this.#fragment ??= printFragment(this.key);
    return this.#fragment;
  }

  /** The path, with `*` for each row. */
  get pattern(): string {
    const { parent } = this;
    if (!parent) return '/';
    this.#pattern ??= [
      parent.parent && parent.pattern,
      parent.shape === 'list' ? '*' : this.fragment,
    ].join('/');
    return this.#pattern;
  }

  /** Names it in an error. */
  get where(): string {
    if (this.shape !== 'layout') return this.parent ? `field ${this.pattern}` : 'the form';
    return `${this.spec.type} ${JSON.stringify(this.spec.title ?? this.key)}`;
  }

  /** Visits it and everything in it, in the order of the form. */
  each(visit: (field: CompiledField) => void): void {
    visit(this);
    for (const child of this.children) child.each(visit);
  }

  eachWithLogic(visit: (field: CompiledField, logic: Logic) => void): void {
    if (this.logic) visit(this, this.logic);
    for (const child of this.children) {
      if (child.logic || child.shape) child.eachWithLogic(visit);
    }
  }
}
