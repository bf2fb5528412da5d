import type { Observable, SchedulerLike, Subscribable } from 'rxjs';
import { toCompiled } from '../definition/compiled.js';
import type { PartialValues, PathOf, ValueAt } from '../definition/infer.js';
import { findPath } from '../definition/references.js';
import type { FormSpec, NodeSpec, ShowIssues } from '../definition/spec.js';
import { fromRoot, type Path, type PathLike } from '../path/path.js';
import type { Issue } from '../rules/rule.js';
import type { Values } from '../support/data.js';
import { unknown } from '../support/suggest.js';
import { pathOf, select } from '../tree/locate.js';
import { DECODED, valueOf } from '../tree/read.js';
import type { CommonOptions } from '../tree/tree.js';
import type { Definition, Infer, InferSubmitted } from '../validate/define-form.js';
import type { Verdict } from '../validate/validate.js';
import type { ActionMap } from './actions.js';
import { currentRoot, getAt, insertAt, issuesAt, listAt, moveAt, removeAt, setAt } from './by-path.js';
import { changesOf, type Change } from './changes.js';
import { checkValues, reset, revalidate, setIssues } from './commands.js';
import { assign } from './editor.js';
import {
  EVENT_NAMES,
  type ChangeSource,
  type FormEvent,
  type FormEvents,
  type LoadState,
  type Watcher,
} from './events.js';
import type { Field } from './field.js';
import type { Layout } from './part.js';
import type { ServerIssue } from './reply.js';
import { resolve } from './resolve.js';
import { represent } from './serialize.js';
import { Session } from './session.js';
import { feedContext, setLocale, setUp } from './set-up.js';
import { streamEvents, streamStates, streamValues } from './streams.js';
import { addField, removeField } from './structure.js';
import { initialize, submit, validatePart, type SubmitHandler } from './submit.js';
import { resume, suspend } from './suspend.js';

export interface FormOptions<Value = Values, Submitted = Value> extends CommonOptions {
  /** The values to start with. A key that is left out takes its field's default. */
  values?: PartialValues<Value>;
  showIssues?: ShowIssues;
  /** With `manual`, fields are checked only by `validate`, `revalidate` and `submit`. */
  validation?: 'auto' | 'manual';
  actions?: ActionMap<Form<Value, Submitted>>;
  /** Each emission runs every rule again. */
  triggers?: readonly Subscribable<unknown>[];
  /** Decides where each load starts. */
  scheduler?: SchedulerLike;
}

type Place<Value> = PathOf<Value> | Path;
type Sourced = { source?: ChangeSource };

/** A live form: a thin face over the session, its tree and its commands. */
export class Form<Value = Values, Submitted = Value> {
  readonly #session: Session;
  #submitting: Promise<Verdict> | undefined;

  /** @internal */
  constructor(definition: object, options: FormOptions) {
    this.#session = new Session(this as never, toCompiled(definition), options);
    setUp(this.#session, options);
  }

  // Vue wraps plain objects in proxies, which private fields do not work through; it leaves tagged ones alone.
  get [Symbol.toStringTag](): 'Form' {
    return 'Form';
  }

  /** Every value, inactive ones too. It shares unchanged parts with earlier ones, so treat it as immutable. */
  get values(): Value {
    return valueOf(this.#root, DECODED) as Value;
  }

  /** The value at a path. A wildcard gives an array. */
  get<P extends Place<Value>>(path: P): ValueAt<Value, P>;
  get(pattern: `${string}*${string}`): unknown[];
  get(path: PathLike): unknown {
    return getAt(this.#session, path);
  }

  /** Sets the value at a path, as the program's edit unless `source` says otherwise. `/rows/-` appends. */
  set<P extends Place<Value>>(
    path: P,
    value: NoInfer<PartialValues<ValueAt<Value, P>>> | null | undefined,
    options?: Sourced,
  ): void;
  set(path: PathLike, value: unknown, { source = 'program' }: Sourced = {}): void {
    setAt(this.#session, path, value, source);
  }

  /** Sets the keys that are given and leaves the others. It ends the undo history. */
  setValues(values: PartialValues<Value>): void {
    checkValues(values);
    this.batch(() => {
      assign(this.#session, this.#root, values, 'keep');
      this.#session.history.clear();
    });
  }

  /** Goes back to the first values, or takes `values` as the new start. Touch, shown issues and history go. */
  reset(values?: PartialValues<Value>): void {
    reset(this.#session, values);
  }

  /**
   * Makes several changes as one: one round of rules, one call to each subscriber, one step to undo.
   * With `continues`, they are undone together with the step before.
   */
  batch<T>(change: () => T, { continues = false } = {}): T {
    this.#session.continues ||= continues;
    return this.#session.run(change);
  }

  serialize(): Values {
    return represent(this.#root) as Values;
  }

  /** What differs from the start. A list whose rows were added, removed or moved counts as one change. */
  changes(): Change[] {
    return changesOf(this.#root);
  }

  setContext(name: string, value: unknown): void {
    feedContext(this.#session, name, value);
  }

  get dirty(): boolean {
    return this.root.dirty;
  }

  get touched(): boolean {
    return this.root.touched;
  }

  get locale(): string {
    return this.#session.tree.locale;
  }

  /** Changes the language. A `fallback` gives way to one that the program has chosen. */
  setLocale(locale: string, { fallback = false } = {}): void {
    setLocale(this.#session, locale, fallback);
  }

  /** Adds a row, and gives its field. Without an item it takes the defaults. */
  insert(path: PathLike, index: number | '-' = '-', item?: unknown, options?: Sourced): Field {
    const session = this.#session;
    const list = listAt(session, path);
    return this.batch(
      () => session.partOf(list.child(insertAt(session, list, index, [item], options?.source))) as Field,
    );
  }

  insertMany(path: PathLike, index: number | '-', items: readonly unknown[], { source }: Sourced = {}): void {
    insertAt(this.#session, listAt(this.#session, path), index, items, source);
  }

  /** Removes a row, or `count` rows from it on. */
  remove(rowPath: PathLike, { count = 1, source }: Sourced & { count?: number } = {}): void {
    removeAt(this.#session, rowPath, count, source);
  }

  move(rowPath: PathLike, index: number | '-', { source }: Sourced = {}): void {
    moveAt(this.#session, rowPath, index, source);
  }

  /** The path with each row named by its stable id. */
  toIdPath(path: PathLike): string {
    return pathOf(resolve(this.#session, path), true);
  }

  toIndexPath(path: PathLike): string {
    return pathOf(resolve(this.#session, path));
  }

  /** The whole form as a field. */
  get root(): Field<Value> {
    return this.#session.partOf(this.#root) as Field<Value>;
  }

  /** Every page, hidden ones too. */
  get pages(): Layout[] {
    const root = this.#root;
    const pages = root.def.children.filter(({ shape, spec }) => shape && spec.type === 'page');
    return pages.map(({ slot }) => this.#session.partOf(root.child(slot)) as Layout);
  }

  field<P extends Place<Value>>(path: P): Field<ValueAt<Value, P>>;
  field(path: PathLike): unknown {
    return this.#session.partOf(resolve(this.#session, path));
  }

  /** Adds a field to the form, or to a `parent`: a group, a table, a page or a section. */
  addField(spec: NodeSpec, { parent = '/', index }: { parent?: PathLike | Layout; index?: number } = {}): void {
    const session = this.#session;
    addField(session, spec, (parent as Layout).node ?? resolve(session, parent as PathLike), index);
  }

  /** Removes a field with its value. The path of a cell, or one with `*` for the row, removes the column. */
  removeField(path: PathLike): void {
    const target = fromRoot(path);
    const find = () => (target.hasWildcard && findPath(this.#root.def, target)) || resolve(this.#session, path).def;
    removeField(this.#session, find);
  }

  /** Every issue, shown or not; or those of the fields that fit a pattern. */
  issues(pattern?: PathLike): Issue[] {
    return issuesAt(this.#session, pattern);
  }

  get valid(): boolean {
    return !this.#root.tally.errors && !this.pending;
  }

  get pending(): boolean {
    return this.#root.tally.busy > 0;
  }

  /** Resolves once no rule, load or upload is under way. */
  settled(): Promise<void> {
    const session = this.#session;
    return session.until(() => !this.pending && !session.tree.loading.size && !session.translating);
  }

  /** Checks the form or a part of it, and shows the issues. */
  async validate(path: PathLike = '/'): Promise<{ valid: boolean; issues: Issue[] }> {
    const { fragments, hasAnyWildcard } = fromRoot(path);
    const nodes = hasAnyWildcard ? select(this.#root, fragments) : [resolve(this.#session, path)];
    return validatePart(this.#session, nodes);
  }

  /** Runs every rule and condition again, though nothing that they read has changed. */
  revalidate(path: PathLike = '/'): void {
    revalidate(this.#session, select(this.#root, fromRoot(path).fragments));
  }

  /** Shows a server's issues in place of its earlier ones. Each goes when its field is edited. */
  setIssues(issues: readonly ServerIssue[]): void {
    setIssues(this.#session, issues);
  }

  /** Checks everything, and gives a valid value to `handler`. A call during another joins it. */
  submit(handler?: SubmitHandler<Submitted>): Promise<Verdict<Value, Submitted>> {
    this.#submitting ??= this.#submit(handler as SubmitHandler);
    return this.#submitting as never;
  }

  async #submit(handler: SubmitHandler | undefined): Promise<Verdict> {
    const session = this.#session;
    let verdict: Verdict;
    try {
      verdict = await submit(session, handler).finally(() => (this.#submitting = undefined));
    } catch (error) {
      session.watcher?.submitThrew(error);
      throw error;
    }
    session.watcher?.submitEnded(verdict.valid);
    session.events.emit(verdict.valid ? 'submit' : 'submit-failed', verdict as never);
    return verdict;
  }

  get state(): LoadState {
    return this.#session.state;
  }

  /** Starts the loads, or retries those that failed. It resolves when all have ended, well or not. */
  initialize(): Promise<void> {
    return initialize(this.#session);
  }

  /** Returns the unsubscribe. */
  on<Name extends keyof FormEvents>(
    name: Name,
    listener: (detail: FormEvents<Value, Submitted>[Name]) => void,
  ): () => void {
    if (!EVENT_NAMES.includes(name)) throw new TypeError(unknown('event', name, EVENT_NAMES));
    return this.#session.events.on(name, listener as never);
  }

  /** Calls `listener` after each change of any kind. Returns the unsubscribe. */
  subscribe(listener: () => void): () => void {
    return this.#session.events.on('update', listener);
  }

  /** The state now, and each one after. */
  get state$(): Observable<LoadState> {
    return streamStates(this.#session);
  }

  get events$(): Observable<FormEvent<Value, Submitted>> {
    return streamEvents(this.#session) as never;
  }

  /** The value at a path now, and each one after. It follows a row that moves. */
  observe<P extends Place<Value>>(path: P): Observable<ValueAt<Value, P>>;
  observe(pattern: `${string}*${string}`): Observable<unknown[]>;
  observe(path: PathLike): Observable<unknown> {
    return streamValues(this.#session, path);
  }

  /** @internal Sets the one watcher that the form has. */
  watch(watcher: Watcher): void {
    this.#session.watcher = watcher;
  }

  /** @internal Stops its loads and triggers until `resume`, or until it is checked. */
  suspend(): void {
    suspend(this.#session);
  }

  /** @internal */
  resume(): void {
    resume(this.#session);
  }

  /** Aborts all work under way, and ends every subscription. */
  dispose(): void {
    this.#session.dispose();
  }

  /** Takes back the last step. Tells whether there was one. */
  undo(): boolean {
    return this.batch(() => this.#session.history.travel(true));
  }

  redo(): boolean {
    return this.batch(() => this.#session.history.travel(false));
  }

  get canUndo(): boolean {
    return this.#session.history.canUndo;
  }

  get canRedo(): boolean {
    return this.#session.history.canRedo;
  }

  get #root() {
    return currentRoot(this.#session);
  }
}

/** Makes a live form from a definition or a plain spec. */
export function createForm<const Spec extends FormSpec>(
  definition: Definition<Spec> | Spec,
  options: NoInfer<FormOptions<Infer<Spec>, InferSubmitted<Spec>>> = {},
): Form<Infer<Spec>, InferSubmitted<Spec>> {
  return new Form(definition, options as FormOptions);
}
