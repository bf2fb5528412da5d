import { Observable, type Subscribable } from 'rxjs';
import { scopeOf } from '../definition/compile.js';
import type { Source } from '../definition/def.js';
import { localize, type Text } from '../messages/catalogue.js';
import { OptionList, type Option, type OptionSpec } from '../rules/options.js';
import type { Finding, Issue } from '../rules/rule.js';
import { first, watch } from '../support/async.js';
import { NONE, same } from '../support/data.js';
import { throwIfFailed } from '../support/response.js';
import { answersOf } from '../tree/answers.js';
import { labelOf, toIssue } from '../tree/issues.js';
import type { Load } from '../tree/loads.js';
import { lendIds, pathOf } from '../tree/locate.js';
import { READONLY, REQUIRED, type Node } from '../tree/node.js';
import { DECODED, optionsOf, valueOf } from '../tree/read.js';
import { Untracked } from '../tree/rule-run.js';
import { someChanged } from './changes.js';
import { revalidate, setValue } from './commands.js';
import type { ChangeSource, LoadState } from './events.js';
import { Part } from './part.js';
import type { Upload } from './uploads.js';

const SNAPSHOT = [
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
export type FieldSnapshot<T = unknown> = Readonly<Pick<Field<T>, (typeof SNAPSHOT)[number]>>;

export interface SetOptions {
  source?: ChangeSource;
  /** What the person typed. With a missing value, it is text that cannot be read: a `badInput`. */
  text?: string;
}

const localizeOption = (option: Option<unknown, Text>, locale: string): Option =>
  ({
    ...option,
    label: localize(option.label, locale),
    ...(option.group && { group: localize(option.group, locale) }),
  }) as Option;

/** Rows share their options, and so they share the translations too. */
const localized = new WeakMap<OptionList, [locale: string, options: Option[]]>();

/** One field of a live form. A field of a row stays the same object when the row moves. */
export class Field<T = unknown> extends Part {
  get key(): string {
    return this.node.def.key;
  }

  get path(): string {
    return pathOf(this.node);
  }

  /** The label in the form's language; without one, the key. */
  get label(): string {
    return labelOf(this.node.def, this.form.locale);
  }

  get value(): T {
    return valueOf(this.node, DECODED) as T;
  }

  /** The value before any codec, as a control draws it. */
  get plainValue(): unknown {
    return valueOf(this.node, 0);
  }

  /** What the person typed, where the value alone cannot tell. */
  get text(): string | undefined {
    return this.node.more?.text;
  }

  get issues(): readonly Issue[] {
    return toIssues(this.node, this.current.tally.findings);
  }

  get shownIssues(): readonly Issue[] {
    return toIssues(this.node, this.session.shown(this.current));
  }

  get dirty(): boolean {
    return someChanged(this.node, () => true);
  }

  get required(): boolean {
    return this.has(REQUIRED);
  }

  get readonly(): boolean {
    return this.has(READONLY);
  }

  get options(): readonly Option[] {
    const list = optionsOf(this.current);
    if (!list) return NONE;
    const { locale } = this.form;
    if (localized.get(list)?.[0] !== locale)
      localized.set(list, [locale, list.items.map((item) => localizeOption(item, locale))]);
    return localized.get(list)![1];
  }

  /** The option behind each answer. One that is not on offer is labelled by its value. */
  get selectedOptions(): Option[] {
    const list = optionsOf(this.current);
    const standIn = (value: unknown) => ({
      value,
      label: typeof value === 'object' ? JSON.stringify(value) : String(value),
    });
    // An option whose value is empty stands for no answer, which a required field has only once it is chosen.
    const { value, def } = this.node;
    const isEmptyChosen = value === null && !def.many && (this.text === '' || (!this.text && !this.required));
    const empty = isEmptyChosen && (list?.find(null) ?? list?.find(''));
    if (empty && !empty.disabled) return [localizeOption(empty, this.form.locale)];
    return answersOf(this.node).map((value) => localizeOption(list?.find(value) ?? standIn(value), this.form.locale));
  }

  /** Whether its source looks at `query`, so that `search` can find more than `options` holds. */
  get remote(): boolean {
    return (
      typeof this.spec.suggestions === 'function' ||
      (!this.node.more?.options && !!this.node.more?.source?.load?.searches)
    );
  }

  /** How far its options, or the field that it defers, have loaded. */
  get state(): LoadState {
    const { def, more, tree } = this.current;
    if (!tree.started && !more?.options && (def.logic?.source || def.logic?.load)) return 'not-initialized';
    return unreadyLoad(this.node)?.state ?? 'ready';
  }

  /** Why its `state` is `error`. */
  get error(): unknown {
    return unreadyLoad(this.node)?.error;
  }

  get uploads(): Upload[] {
    return this.session.uploads.of(this.node);
  }

  /** For a list or table: the stable id of each row, in order. */
  get rowIds(): readonly number[] {
    return this.node.def.shape === 'list' ? lendIds(this.node) : NONE;
  }

  /** For a list or table: the index of each row that has an error, shown or not. */
  get rowsWithErrors(): number[] {
    const { def, tally } = this.current;
    return def.many && tally.errors ? this.node.children().flatMap((row) => (row.tally.errors ? row.index : [])) : [];
  }

  get snapshot(): FieldSnapshot<T> {
    const { state } = this.node;
    const last = state.snapshot as FieldSnapshot<T> | undefined;
    const kept = (name: (typeof SNAPSHOT)[number]): unknown => {
      const now = this[name];
      return last && same(now, last[name]) ? last[name] : now;
    };
    const next = Object.fromEntries(SNAPSHOT.map((name) => [name, kept(name)])) as FieldSnapshot<T>;
    return last && SNAPSHOT.every((name) => Object.is(next[name], last[name]))
      ? last
      : (state.snapshot = Object.freeze(next));
  }

  /** The user's edit, unless `source` says otherwise. */
  set(value: T | null | undefined, { source = 'user', text }: SetOptions = {}): void {
    setValue(this.session, this.node, value, source, text);
  }

  /** Makes the value missing. */
  clear(): void {
    this.set(null);
  }

  /** Says that the person has left the field. */
  touch(): void {
    const { session } = this;
    session.history.pause();
    session.run(() => {
      for (let at: Node | undefined = this.node; at && !at.more?.touched; at = at.up) {
        at.state.touched = true;
        session.changed(at);
      }
      if (this.node.tally.count) for (let at = this.node.up; at; at = at.up) session.changed(at);
    });
  }

  /** Runs its rules and conditions again, though nothing that they read has changed. */
  revalidate(): void {
    revalidate(this.session, [this.node]);
  }

  /** Tries again whichever of its loads and uploads have failed. */
  retry(): void {
    this.session.run(() => {
      const load = unreadyLoad(this.node);
      if (load?.state === 'error') load.start(this.node);
      this.session.uploads.retry(this.node);
    });
  }

  /** Replaces the options. An answer that the old ones offered and the new ones do not is cleared. */
  setOptions(options: readonly OptionSpec[]): void {
    const { node, session } = this;
    if (!node.def.type.properties?.options) throw new TypeError(`${this.path} is a ${this.type}, which has no options`);
    const before = optionsOf(node);
    node.state.options = new OptionList(options, this.spec.optionKey);
    session.run(() => {
      session.clearWithdrawnNow(node, before);
      session.preselect(node);
      session.changed(node);
      if (typeof node.value === 'object' && node.value) node.tree.disturb(node);
      else node.tree.queue(node);
    });
  }

  /** Asks the source of its options or suggestions about a query. Unsubscribing aborts the call. */
  search(query: string): Observable<Option[]> {
    return new Observable((subscriber) => {
      const { node, spec } = this;
      const controller = new AbortController();
      const { signal } = controller;
      const source: Source | unknown[] = spec.suggestions ?? spec.options ?? [];
      const ask = () =>
        typeof source === 'function' ? source({ ...scopeOf(new Untracked(node)), query, signal }) : source;
      // The field learns each option that comes up, so that to choose it needs no second call.
      const list = optionsOf(node) ?? new OptionList([], spec.optionKey);
      first(ask, signal)
        .then((found) => {
          subscriber.next(list.learn(found).map((option) => localizeOption(option, this.form.locale)));
          subscriber.complete();
        })
        .catch((error: unknown) => signal.aborted || subscriber.error(error));
      return () => controller.abort();
    });
  }

  /** @internal Keeps it pending and unchecked while a control finds out what its text stands for. */
  async hold(work: Promise<unknown>): Promise<void> {
    const { node } = this;
    const count = (by: number): void => {
      node.state.holds = (node.state.holds ?? 0) + by;
      node.tree.update(node);
    };
    count(1);
    try {
      await work;
    } finally {
      count(-1);
    }
  }

  /** Runs the handler of an `action` field, and keeps what it returns as the value. */
  async run(): Promise<void> {
    const { signal } = this.session;
    const scope = { ...scopeOf(new Untracked(this.node)), value: this.value, signal };
    const result = throwIfFailed(await this.spec.run?.(scope));
    if (result !== undefined && !signal.aborted) this.set(result);
  }

  /** Feeds it each value that `values` emits, as the program's edits. Returns the disconnect. */
  connect(values: Subscribable<T | null>): () => void {
    const controller = new AbortController();
    const { signal } = controller;
    this.session.signal.addEventListener('abort', () => controller.abort(), { signal });
    const feed = (value: T | null): void => this.set(value, { source: 'program' });
    watch(() => values, signal, feed, this.node.tree.onError, true);
    return () => controller.abort();
  }
}

/** The load that keeps a field from being ready. */
function unreadyLoad({ more }: Node): Load<unknown> | undefined {
  if (!more) return undefined;
  const { deferred, source, lookup, options } = more;
  const loads = [deferred, !options && source, !options && lookup].map((loader) => loader && loader.load);
  return loads.find((load) => load && load.state !== 'ready') as Load<unknown> | undefined;
}

const toIssues = (node: Node, findings: readonly Finding[]): readonly Issue[] =>
  findings.length ? findings.map((finding) => toIssue(node, finding)) : NONE;
