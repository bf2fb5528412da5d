// The public face of a live form. `Form`, `Field` and `Layout` refer to each other, so their types
// stand together here, and the class behind each has a file of its own.
import type { Observable, SchedulerLike, Subscribable } from 'rxjs';
import type { Text } from '../../i18n/catalogue.js';
import type { Values } from '../../support/data.js';
import type { Markup } from '../../support/markup.js';
import type { FieldType } from '../definition/field-type.js';
import type { PartialValues, PathOf, ValueAt } from '../definition/infer.js';
import type { NodeSpec, ShowIssues } from '../definition/spec.js';
import type { CommonOptions } from '../evaluate/evaluator.js';
import type { LoadState } from '../evaluate/load-states.js';
import type { ActionMap } from '../live/actions.js';
import type { Change } from '../live/changes.js';
import type { ChangeSource, FormEvent, FormEvents, Watcher } from '../live/events.js';
import type { ServerIssue } from '../live/reply.js';
import type { SubmitHandler } from '../live/submission.js';
import type { Upload } from '../live/uploads.js';
import type { Path, PathLike } from '../path/path.js';
import type { Option, OptionSpec } from '../rules/options.js';
import type { Issue, Verdict } from '../rules/rule.js';

/** The settings that `createForm` takes after the definition. */
export interface FormOptions<Value = Values, Submitted = Value> extends CommonOptions {
  /** The values to start with. A key that is left out takes its field's default. */
  values?: PartialValues<Value>;
  /**
   * When the person sees issues, in place of the definition's setting. A field's own comes first.
   */
  showIssues?: ShowIssues;
  /** With `manual`, fields are checked only by `validate`, `revalidate` and `submit`. */
  validation?: 'auto' | 'manual';
  /** What to run when the person edits a field, by the field's path or by a pattern. */
  actions?: ActionMap<Form<Value, Submitted>>;
  /** Each emission runs every rule again. */
  triggers?: readonly Subscribable<unknown>[];
  /** Decides where each load starts. */
  scheduler?: SchedulerLike;
}

/** A path into a form's value: text that the compiler checks, or any `Path`. */
type Place<Value> = PathOf<Value> | Path;

/** The settings of a method that edits the form. */
export interface Sourced {
  /** Who made the edit. The `change` event reports it, and it decides which actions run. */
  source?: ChangeSource;
}

/** The settings of `field.set`. */
export interface SetOptions extends Sourced {
  /** What the person typed. With a missing value, it is text that cannot be read: a `badInput`. */
  text?: string;
}

/** A live form. */
export interface Form<Value = Values, Submitted = Value> {
  /** Keeps Vue from wrapping it in a proxy. */
  readonly [Symbol.toStringTag]: 'Form';

  /**
   * Every value, inactive ones too. It shares unchanged parts with earlier ones, so treat it as
   * immutable.
   */
  readonly values: Value;
  /** The value at a path. A wildcard gives an array. */
  get<P extends Place<Value>>(path: P): ValueAt<Value, P>;
  get(pattern: `${string}*${string}`): unknown[];
  /**
   * Sets the value at a path, as the program's edit unless `source` says otherwise. `/rows/-`
   * appends.
   */
  set<P extends Place<Value>>(
    path: P,
    value: NoInfer<PartialValues<ValueAt<Value, P>>> | null | undefined,
    options?: Sourced,
  ): void;
  /** Sets the keys that are given and leaves the others. It ends the undo history. */
  setValues(values: PartialValues<Value>): void;
  /**
   * Goes back to the first values, or takes `values` as the new start. Touch, shown issues and
   * history go.
   */
  reset(values?: PartialValues<Value>): void;
  /**
   * Makes several changes as one: one round of rules, one call to each subscriber, one step to
   * undo. With `continues`, they are undone together with the step before.
   */
  batch<T>(change: () => T, options?: { continues?: boolean }): T;
  /** The values, shaped by the `represent` of each field. */
  serialize(): Values;
  /**
   * What differs from the start. A list whose rows were added, removed or moved counts as one
   * change.
   */
  changes(): Change[];
  /** Sets a value of the context. An Observable keeps it current until the name is set again. */
  setContext(name: string, value: unknown): void;
  /** Whether any value differs from the one at the start or the last reset. */
  readonly dirty: boolean;
  /** Whether the person has left any field. */
  readonly touched: boolean;
  /** The language tag of its messages and labels. */
  readonly locale: string;
  /** Changes the language. A `fallback` gives way to one that the program has chosen. */
  setLocale(locale: string, options?: { fallback?: boolean }): void;

  /** Adds a row, and gives its field. Without an item it takes the defaults. */
  insert(path: PathLike, index?: number | '-', item?: unknown, options?: Sourced): Field;
  /** Adds a row for each item, starting at `index`. `-` is the end of the list. */
  insertMany(
    path: PathLike,
    index: number | '-',
    items: readonly unknown[],
    options?: Sourced,
  ): void;
  /** Removes a row, or `count` rows from it on. */
  remove(rowPath: PathLike, options?: Sourced & { count?: number }): void;
  /** Moves a row so that it has `index` in its list. `-` is the end. */
  move(rowPath: PathLike, index: number | '-', options?: Sourced): void;
  /** The path with each row named by its stable id. */
  toIdPath(path: PathLike): string;
  /** The path with each row named by its index now. */
  toIndexPath(path: PathLike): string;

  /** The whole form as a field. */
  readonly root: Field<Value>;
  /** Every page, hidden ones too. */
  readonly pages: Layout[];
  /** The field at a path. It throws a `PathError` if there is none. */
  field<P extends Place<Value>>(path: P): Field<ValueAt<Value, P>>;
  /** Adds a field to the form, or to a `parent`: a group, a table, a page or a section. */
  addField(spec: NodeSpec, options?: { parent?: PathLike | Layout; index?: number }): void;
  /**
   * Removes a field with its value. The path of a cell, or one with `*` for the row, removes the
   * column.
   */
  removeField(path: PathLike): void;

  /** Every issue, shown or not; or those of the fields that fit a pattern. */
  issues(pattern?: PathLike): Issue[];
  /** Whether it has no error and nothing is pending. Warnings do not count. */
  readonly valid: boolean;
  /** Whether any field is waiting for a rule, a load or an upload. */
  readonly pending: boolean;
  /** Resolves once no rule, load or upload is under way. */
  settled(): Promise<void>;
  /** Checks the form or a part of it, and shows the issues. */
  validate(path?: PathLike): Promise<{ valid: boolean; issues: Issue[] }>;
  /** Runs every rule and condition again, though nothing that they read has changed. */
  revalidate(path?: PathLike): void;
  /** Shows a server's issues in place of its earlier ones. Each goes when its field is edited. */
  setIssues(issues: readonly ServerIssue[]): void;
  /** Checks everything, and gives a valid value to `handler`. A call during another joins it. */
  submit(handler?: SubmitHandler<Submitted>): Promise<Verdict<Value, Submitted>>;

  /** How far its options and deferred fields have loaded. With nothing to load, it is `ready`. */
  readonly state: LoadState;
  /**
   * Starts the loads, or retries those that failed. It resolves when all have ended, well or not.
   */
  initialize(): Promise<void>;
  /** Returns the unsubscribe. */
  on<Name extends keyof FormEvents>(
    name: Name,
    listener: (detail: FormEvents<Value, Submitted>[Name]) => void,
  ): () => void;
  /** Calls `listener` after each change of any kind. Returns the unsubscribe. */
  subscribe(listener: () => void): () => void;
  /** The state now, and each one after. */
  readonly state$: Observable<LoadState>;
  /** Each event from now on, with its name as `type`. */
  readonly events$: Observable<FormEvent<Value, Submitted>>;
  /** The value at a path now, and each one after. It follows a row that moves. */
  observe<P extends Place<Value>>(path: P): Observable<ValueAt<Value, P>>;
  observe(pattern: `${string}*${string}`): Observable<unknown[]>;
  /** Aborts all work under way, and ends every subscription. */
  dispose(): void;

  /** Takes back the last step. Tells whether there was one. */
  undo(): boolean;
  /** Makes again the last step that was undone. Tells whether there was one. */
  redo(): boolean;
  /** Whether there is a step to undo. */
  readonly canUndo: boolean;
  /** Whether there is a step to redo. */
  readonly canRedo: boolean;

  /** @internal Sets the one watcher that the form has. */
  watch(watcher: Watcher): void;
  /** @internal Stops its loads and triggers until `resume`, or until it is checked. */
  suspend(): void;
  /** @internal */
  resume(): void;
}

/** What a page, a section and a field have in common. */
export interface Part {
  /** Keeps Vue from wrapping it in a proxy. */
  readonly [Symbol.toStringTag]: 'FormPart';

  /** The form that it belongs to. */
  readonly form: Form;
  /** Its part of the definition, with the registry's names resolved and its limits as they are now. */
  readonly spec: Readonly<NodeSpec>;
  /** The name of its type, such as `text` or `page`. The root is a `group`. */
  readonly type: string;
  /** The plain words of its hint in the form's language, or empty text. */
  readonly hint: string;
  /** What holds it in the layout. */
  readonly parent: Field | Layout | undefined;
  /** The pages, sections and fields directly in it; for a list, its rows. */
  readonly children: (Field | Layout)[];
  /** Hidden itself, or through something around it. */
  readonly hidden: boolean;
  /** Disabled itself, or through something around it. */
  readonly disabled: boolean;
  /** Whether the person has left it, or any field in it. */
  readonly touched: boolean;
  /** Whether it, or any field in it, is waiting for a rule, a load or an upload. */
  readonly pending: boolean;
  /** The errors here and below, shown or not. */
  readonly errorCount: number;
  /**
   * The errors here and below that the person can see: how many there are, and the first `limit` of
   * them.
   */
  shownErrors(limit?: number): { count: number; issues: Issue[] };
  /** Checks it and all in it, and shows the issues. */
  validate(): Promise<{ valid: boolean; issues: Issue[] }>;
  /**
   * Shows the issues that it and all in it have now, as a submit would, without waiting for any
   * check.
   */
  showIssues(): void;
  /** Hides it from code, or with `false` takes that back. A server knows nothing of this. */
  setHidden(hidden?: boolean): void;
  /** Disables it from code, or with `false` takes that back. A server knows nothing of this. */
  setDisabled(disabled?: boolean): void;
  /** Calls `listener` once after each change to it. Returns the unsubscribe. */
  subscribe(listener: (part: this) => void): () => void;

  /** @internal Its type, built in or from the registry, with the traits that that declares. */
  readonly traits: FieldType;
  /** @internal Whether its title, label, hint and options are Markdown. */
  readonly hasMarkup: boolean;
  /** @internal The plain words of a text that `markup` applies to. */
  words(text: Text | undefined): string;
  /** @internal One of its texts as Markdown, with the values that it shows now. */
  markup(text: Text | undefined): Markup;
  /**
   * @internal Checks it as `validate` does, and tells whether the person may go on to the next
   * page.
   */
  mayLeave(): Promise<boolean>;
}

/** A page or a section. */
export interface Layout extends Part {
  /** The plain words of its title in the form's language, or empty text. */
  readonly title: string;
}

/** One field of a live form. A field of a row stays the same object when the row moves. */
export interface Field<T = unknown> extends Part {
  /** The name of its answer in the group or the form that holds it. */
  readonly key: string;
  /** Where it is in the form's data now, such as `/passengers/0/age`. */
  readonly path: string;
  /** The plain words of its label in the form's language; without one, the key. */
  readonly label: string;
  /** Its answer, after any codec. A missing one is `null`, or `[]` if the field holds an array. */
  readonly value: T;
  /** The value before any codec, as a control draws it. */
  readonly plainValue: unknown;
  /** What the person typed, where the value alone cannot tell. */
  readonly text: string | undefined;
  /** Its own errors and warnings, whether or not the person sees them yet. */
  readonly issues: readonly Issue[];
  /** Those of its issues that the person sees now. */
  readonly shownIssues: readonly Issue[];
  /** Whether its value differs from the one at the start or the last reset. */
  readonly dirty: boolean;
  /** Whether it needs an answer now. */
  readonly required: boolean;
  /** Whether the person is kept from changing it now. */
  readonly readonly: boolean;
  /** The options that are on offer now, labelled in the form's language. */
  readonly options: readonly Option[];
  /** The option behind each answer. One that is not on offer is labelled by its value. */
  readonly selectedOptions: Option[];
  /** Whether its source looks at `query`, so that `search` can find more than `options` holds. */
  readonly remote: boolean;
  /** How far its options, or the field that it defers, have loaded. */
  readonly state: LoadState;
  /** Why its `state` is `error`. */
  readonly error: unknown;
  /** For a file field with `upload`: how far each file has got. */
  readonly uploads: Upload[];
  /** For a list or table: the stable id of each row, in order. */
  readonly rowIds: readonly number[];
  /** For a list or table: the index of each row that has an error, shown or not. */
  readonly rowsWithErrors: number[];
  /** Its state as one immutable object, which stays the same until something in it changes. */
  readonly snapshot: FieldSnapshot<T>;

  /** The user's edit, unless `source` says otherwise. */
  set(value: T | null | undefined, options?: SetOptions): void;
  /** Makes the value missing. */
  clear(): void;
  /** Says that the person has left the field. */
  touch(): void;
  /** Runs its rules and conditions again, though nothing that they read has changed. */
  revalidate(): void;
  /** Tries again whichever of its loads and uploads have failed. */
  retry(): void;
  /**
   * Replaces the options. An answer that the old ones offered and the new ones do not is cleared.
   */
  setOptions(options: readonly OptionSpec[]): void;
  /** Asks the source of its options or suggestions about a query. Unsubscribing aborts the call. */
  search(query: string): Observable<Option[]>;
  /** Runs the handler of an `action` field, and keeps what it returns as the value. */
  run(): Promise<void>;
  /** Feeds it each value that `values` emits, as the program's edits. Returns the disconnect. */
  connect(values: Subscribable<T | null>): () => void;

  /**
   * @internal Keeps it pending and unchecked while a control finds out what its text stands for.
   */
  hold(work: Promise<unknown>): Promise<void>;
  /** @internal Whether it is a list that keeps as many rows as an expression says. */
  readonly followsCount: boolean;
  /** @internal The label or the hint of an option, where that is Markdown. */
  optionMarkup(option: Option, name: 'label' | 'hint'): Markup | undefined;
}

export const SNAPSHOT_KEYS = [
  'value',
  'text',
  'issues',
  'shownIssues',
  'pending',
  'dirty',
  'touched',
  'hidden',
  'disabled',
  'required',
  'readonly',
  'options',
  'state',
  'error',
] as const;

/** A field's state at one moment. It is the same object until something in it changes. */
export type FieldSnapshot<T = unknown> = Readonly<Pick<Field<T>, (typeof SNAPSHOT_KEYS)[number]>>;
