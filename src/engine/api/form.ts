// The class behind `Form`, whose members are described in model.ts. It turns paths into nodes, and
// leaves the work to the modules of `live`.
import type { Observable } from 'rxjs';
import { own, type Values } from '../../support/data.js';
import { unknown } from '../../support/suggest.js';
import {
  toCompiled,
  type Definition,
  type Infer,
  type InferSubmitted,
} from '../definition/definition.js';
import { findPath } from '../definition/references.js';
import type { FormSpec, NodeSpec } from '../definition/spec.js';
import { collectIssues, findingsOf, toIssues } from '../evaluate/findings.js';
import type { LoadState } from '../evaluate/load-states.js';
import { DECODED, valueOf } from '../evaluate/values.js';
import { assign, checkValues, setValue } from '../live/assign.js';
import { changesOf, type Change } from '../live/changes.js';
import { initialize, validateParts } from '../live/conclude.js';
import { EVENT_NAMES, type FormEvent, type FormEvents, type Watcher } from '../live/events.js';
import { LiveForm, type LiveOptions } from '../live/live-form.js';
import type { ServerIssue } from '../live/reply.js';
import { reset } from '../live/reset.js';
import { insertRows, moveRow, removeRows } from '../live/row-edits.js';
import { serialize } from '../live/serialize.js';
import { addField, removeField } from '../live/structure.js';
import { Submission, type SubmitHandler } from '../live/submission.js';
import type { Transaction } from '../live/transaction.js';
import { END, PathError } from '../path/fragment.js';
import { fromRoot, type PathLike } from '../path/path.js';
import type { Issue, Verdict } from '../rules/rule.js';
import { findNode, fits, pathOf, select } from '../store/lookup.js';

import type { FieldNode } from '../store/node.js';
import { FieldModel } from './field.js';
import type { Field, Form, FormOptions, Layout, Sourced } from './model.js';
import { LayoutModel, PartModel, type PartOwner } from './part.js';
import { streamEvents, streamStates, streamValues } from './streams.js';

/** A wildcard or the `-` that appends. Text without either needs no `Path` to be made of it. */
const MAY_BE_SPECIAL = /\*|(^|\/)-/;

/**
 * The paths and values in the signatures of `Form` are typed by its definition, and here they are
 * not.
 */
type UntypedForm = Omit<Form, 'get' | 'field' | 'observe'>;

class FormModel implements UntypedForm {
  readonly #spec: FormSpec;
  readonly #live: LiveForm;
  readonly #transaction: Transaction;
  readonly #submission: Submission;
  readonly #partOf: PartOwner['partOf'];

  constructor(definition: object, options: LiveOptions) {
    const compiled = toCompiled(definition);
    const live = new LiveForm(compiled, options, this);
    const submission = new Submission(live);
    const partOf = (node: FieldNode): Field | Layout => {
      node.part ??= new (node.compiled.shape === 'layout' ? LayoutModel : FieldModel)(node, owner);
      return node.part as FieldModel | LayoutModel;
    };
    const owner: PartOwner = { form: this as never, live, submission, partOf };
    this.#spec = compiled.spec;
    this.#live = live;
    this.#transaction = live.transaction;
    this.#submission = submission;
    this.#partOf = partOf;
  }

  // Vue wraps plain objects in proxies, which private fields do not work through; it leaves tagged
  // ones alone.
  get [Symbol.toStringTag](): 'Form' {
    return 'Form';
  }

  // Values

  get values(): Values {
    return valueOf(this.#live.root, DECODED) as Values;
  }

  get(path: PathLike): unknown {
    const { root } = this.#live;
    const { hasAnyWildcard, fragments, parent, lastFragment } = fromRoot(path);
    if (hasAnyWildcard) return select(root, fragments).map((node) => valueOf(node, DECODED));
    const [group] = select(root, parent.fragments);
    const unknownValue = own(group?.unknownKeys, lastFragment as string);
    return unknownValue === undefined ? valueOf(this.#find(path), DECODED) : unknownValue;
  }

  set(path: PathLike, value: unknown, { source = 'program' }: Sourced = {}): void {
    const set = (node: FieldNode): void => setValue(this.#transaction, node, value, source);
    const target =
      typeof path === 'string' && !MAY_BE_SPECIAL.test(path) ? undefined : fromRoot(path);
    if (target?.lastFragment === END) this.insertMany(target.parent, '-', [value], { source });
    else if (target?.hasAnyWildcard) this.batch(() => this.#select(target).forEach(set));
    else set(this.#find(path));
  }

  setValues(values: unknown): void {
    checkValues(values);
    this.batch(() => {
      assign(this.#transaction, this.#live.root, values, 'keep');
      this.#transaction.history.clear();
    });
  }

  reset(values?: unknown): void {
    reset(this.#live, values);
  }

  batch<T>(change: () => T, { continues = false } = {}): T {
    if (continues) this.#transaction.joinLastStep();
    return this.#transaction.run(change);
  }

  serialize(): Values {
    return serialize(this.#live.root) as Values;
  }

  changes(): Change[] {
    return changesOf(this.#live.root);
  }

  setContext(name: string, value: unknown): void {
    this.#live.contextFeeds.set(name, value);
  }

  get dirty(): boolean {
    return this.root.dirty;
  }

  get touched(): boolean {
    return this.root.touched;
  }

  get locale(): string {
    return this.#live.evaluator.wording.locale;
  }

  setLocale(locale: string, { fallback = false } = {}): void {
    this.#live.language.set(locale, fallback);
  }

  // Rows

  insert(path: PathLike, index: number | '-' = '-', item?: unknown, options?: Sourced): Field {
    const list = this.#findList(path);
    // The field is taken before any action can move the row.
    const insert = (): Field =>
      this.#partOf(list.child(insertRows(this.#transaction, list, index, [item]))) as Field;
    return this.#transaction.run(insert, options?.source);
  }

  insertMany(
    path: PathLike,
    index: number | '-',
    items: readonly unknown[],
    { source }: Sourced = {},
  ): void {
    const list = this.#findList(path);
    this.#transaction.run(() => insertRows(this.#transaction, list, index, items), source);
  }

  remove(rowPath: PathLike, { count = 1, source }: Sourced & { count?: number } = {}): void {
    const [list, start] = this.#findRow(rowPath);
    this.#transaction.run(() => removeRows(this.#transaction, list, start, count), source);
  }

  move(rowPath: PathLike, index: number | '-', { source }: Sourced = {}): void {
    const [list, from] = this.#findRow(rowPath);
    this.#transaction.run(() => moveRow(this.#transaction, list, from, index), source);
  }

  toIdPath(path: PathLike): string {
    return pathOf(this.#find(path), true);
  }

  toIndexPath(path: PathLike): string {
    return pathOf(this.#find(path));
  }

  // Fields

  get root(): Field<Values> {
    return this.#partOf(this.#live.root) as Field<Values>;
  }

  get pages(): Layout[] {
    const pages = this.#live.root.children().filter(({ compiled }) => compiled.type.isPage);
    return pages.map(this.#partOf) as Layout[];
  }

  field(path: PathLike): Field {
    return this.#partOf(this.#find(path)) as Field;
  }

  addField(
    spec: NodeSpec,
    { parent = '/', index }: { parent?: PathLike | Layout; index?: number } = {},
  ): void {
    const node = parent instanceof PartModel ? parent.node : this.#find(parent as PathLike);
    addField(this.#live, this.#spec, spec, node, index ?? '-');
  }

  removeField(path: PathLike): void {
    const target = fromRoot(path);
    removeField(this.#live, this.#spec, () => {
      const column = target.hasWildcard && findPath(this.#live.root.compiled, target);
      return column || this.#find(path).compiled;
    });
  }

  // Issues

  issues(pattern?: PathLike): Issue[] {
    const { root } = this.#live;
    if (pattern === undefined) return collectIssues(root);
    const { fragments, hasAnyWildcard } = fromRoot(pattern);
    // To select by a wildcard would make a node of every cell.
    if (hasAnyWildcard) {
      return collectIssues(root, (node) => (fits(node, fragments) ? findingsOf(node) : []));
    }
    return select(root, fragments).flatMap((node) => toIssues(node));
  }

  get valid(): boolean {
    return this.#live.isValid;
  }

  get pending(): boolean {
    return this.root.pending;
  }

  settled(): Promise<void> {
    const { evaluator, language } = this.#live;
    return this.#live.until(
      () => !this.pending && !evaluator.loads.isLoading && !language.isLoading,
    );
  }

  async validate(path: PathLike = '/'): Promise<{ valid: boolean; issues: Issue[] }> {
    return validateParts(
      this.#live,
      fromRoot(path).hasAnyWildcard ? this.#select(path) : [this.#find(path)],
    );
  }

  revalidate(path: PathLike = '/'): void {
    this.#live.revalidate(this.#select(path));
  }

  setIssues(issues: readonly ServerIssue[]): void {
    this.#submission.setIssues(issues);
  }

  submit(handler?: SubmitHandler): Promise<Verdict> {
    return this.#submission.submit(handler);
  }

  // Life

  get state(): LoadState {
    return this.#live.loadState;
  }

  initialize(): Promise<void> {
    return initialize(this.#live);
  }

  on<Name extends keyof FormEvents>(
    name: Name,
    listener: (detail: FormEvents[Name]) => void,
  ): () => void {
    if (!EVENT_NAMES.includes(name)) throw new TypeError(unknown('event', name, EVENT_NAMES));
    return this.#live.notifier.on(name, listener as never);
  }

  subscribe(listener: () => void): () => void {
    return this.#live.notifier.on('update', listener);
  }

  get state$(): Observable<LoadState> {
    return streamStates(this.#live);
  }

  get events$(): Observable<FormEvent> {
    return streamEvents(this.#live);
  }

  observe(path: PathLike): Observable<unknown> {
    if (fromRoot(path).hasAnyWildcard) return streamValues(this.#live, this, () => this.get(path));
    const field = this.field(path);
    return streamValues(this.#live, field, () => field.value);
  }

  watch(watcher: Watcher): void {
    this.#live.setWatcher(watcher);
  }

  suspend(): void {
    this.#live.suspend();
  }

  resume(): void {
    this.#live.resume();
  }

  dispose(): void {
    this.#live.dispose();
  }

  // History

  undo(): boolean {
    return this.batch(() => this.#transaction.history.travel(true));
  }

  redo(): boolean {
    return this.batch(() => this.#transaction.history.travel(false));
  }

  get canUndo(): boolean {
    return this.#transaction.history.canUndo;
  }

  get canRedo(): boolean {
    return this.#transaction.history.canRedo;
  }

  /** It settles nothing, so that the edits of a batch share one round of rules. */
  #find(path: PathLike): FieldNode {
    return findNode(this.#live.evaluator.root, path);
  }

  #select(pattern: PathLike): FieldNode[] {
    return select(this.#live.root, fromRoot(pattern).fragments);
  }

  #findList(path: PathLike): FieldNode {
    const node = this.#find(path);
    if (node.compiled.shape !== 'list') throw new PathError(`"${path}" is not a list or a table`);
    return node;
  }

  #findRow(path: PathLike): [list: FieldNode, index: number] {
    const { parent, index } = this.#find(path);
    if (parent?.compiled.shape !== 'list') {
      throw new PathError(`"${path}" is not a row of a list or a table`);
    }
    return [parent, index];
  }
}

/** Makes a live form from a definition or a plain spec. */
export function createForm<const Spec extends FormSpec>(
  definition: Definition<Spec> | Spec,
  options: NoInfer<FormOptions<Infer<Spec>, InferSubmitted<Spec>>> = {},
): Form<Infer<Spec>, InferSubmitted<Spec>> {
  return new FormModel(definition, options) as never;
}
