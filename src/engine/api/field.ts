// The class behind `Field`, whose members are described in model.ts.
import type { Observable, Subscribable } from 'rxjs';
import { watch } from '../../support/async.js';
import { NONE, same } from '../../support/data.js';
import type { Markup } from '../../support/markup.js';
import { throwIfFailed } from '../../support/response.js';
import { hold } from '../evaluate/checks.js';
import { deferredLoaderOf } from '../evaluate/deferred.js';
import { countsOf, toIssues } from '../evaluate/findings.js';
import type { LoadState } from '../evaluate/load-states.js';
import type { Load } from '../evaluate/loads.js';
import {
  hasManualOptions,
  optionLoadersOf,
  optionsOf,
  setManualOptions,
} from '../evaluate/options.js';
import { labelOfNode, markedTextOf } from '../evaluate/texts.js';
import { DECODED, Untracked, markChanged, valueOf } from '../evaluate/values.js';
import { scopeOf } from '../expression/reader.js';
import { setValue } from '../live/assign.js';
import { isDirty } from '../live/changes.js';

import { isTouched, markTouched } from '../live/interaction.js';
import { clearWithdrawn } from '../live/option-edits.js';
import type { Upload } from '../live/uploads.js';
import { OptionList, type Option, type OptionSpec } from '../rules/options.js';
import type { Issue } from '../rules/rule.js';
import { pathOf } from '../store/lookup.js';
import { READONLY, REQUIRED, type FieldNode } from '../store/node.js';
import { lendIds } from '../store/rows.js';
import { localizedOptions, searchOptions, selectedOptions } from './field-options.js';
import { SNAPSHOT_KEYS, type Field, type FieldSnapshot, type SetOptions } from './model.js';
import { PartModel } from './part.js';

/** The load that keeps a field from being ready. */
function unreadyLoad(node: FieldNode): Load | undefined {
  const loaders = [
    deferredLoaderOf(node),
    ...(hasManualOptions(node) ? NONE : optionLoadersOf(node)),
  ];
  return loaders.map((loader) => loader?.load).find((load) => load && load.state !== 'ready');
}

export class FieldModel extends PartModel implements Field {
  #snapshot: FieldSnapshot | undefined;

  get key(): string {
    return this.node.compiled.key;
  }

  get path(): string {
    return pathOf(this.node);
  }

  get label(): string {
    return labelOfNode(this.node);
  }

  get value(): unknown {
    return valueOf(this.node, DECODED);
  }

  get plainValue(): unknown {
    return valueOf(this.node, 0);
  }

  get text(): string | undefined {
    return this.node.text;
  }

  get issues(): readonly Issue[] {
    return toIssues(this.settledNode);
  }

  get shownIssues(): readonly Issue[] {
    return toIssues(this.node, this.live.interaction.shownFindings(this.settledNode));
  }

  get dirty(): boolean {
    return isDirty(this.node);
  }

  get required(): boolean {
    return this.hasFlag(REQUIRED);
  }

  get readonly(): boolean {
    return this.hasFlag(READONLY);
  }

  get options(): readonly Option[] {
    return localizedOptions(this.settledNode);
  }

  get selectedOptions(): Option[] {
    return selectedOptions(this.settledNode);
  }

  get remote(): boolean {
    if (typeof this.spec.suggestions === 'function') return true;
    const [source] = optionLoadersOf(this.node);
    return !hasManualOptions(this.node) && !!source?.load?.asked.query;
  }

  get state(): LoadState {
    const node = this.settledNode;
    const { source, load } = node.compiled.logic ?? {};
    if ((source || load) && !this.live.mayLoad && !hasManualOptions(node)) return 'not-initialized';
    return unreadyLoad(node)?.state ?? 'ready';
  }

  get error(): unknown {
    return unreadyLoad(this.node)?.error;
  }

  get uploads(): Upload[] {
    return this.live.uploads.of(this.node);
  }

  get rowIds(): readonly number[] {
    return this.node.compiled.shape === 'list' ? lendIds(this.node) : NONE;
  }

  get followsCount(): boolean {
    return !!this.node.compiled.logic?.followsCount;
  }

  get rowsWithErrors(): number[] {
    if (!this.node.compiled.isArray || !this.errorCount) return [];
    return this.node.children().flatMap((row) => (countsOf(row).errors ? row.index : []));
  }

  get snapshot(): FieldSnapshot {
    const last = this.#snapshot;
    // Each part that has not changed keeps its identity too.
    const entries = SNAPSHOT_KEYS.map((key) => {
      const now = this[key];
      return [key, last && same(now, last[key]) ? last[key] : now] as const;
    });
    if (last && entries.every(([key, value]) => Object.is(value, last[key]))) return last;
    this.#snapshot = Object.freeze(Object.fromEntries(entries)) as FieldSnapshot;
    return this.#snapshot;
  }

  set(value: unknown, { source = 'user', text }: SetOptions = {}): void {
    setValue(this.live.transaction, this.node, value, source, text);
  }

  clear(): void {
    this.set(null);
  }

  touch(): void {
    const { node } = this;
    const { transaction } = this.live;
    transaction.history.endTyping();
    transaction.run(() => {
      for (let at: FieldNode | undefined = node; at && !isTouched(at); at = at.layoutParent) {
        transaction.notifyLater(at);
      }
      markTouched(node);
      // Its issues may show now, and so count for all around it.
      if (countsOf(node).total && node.layoutParent) {
        transaction.notifyUpwardsLater(node.layoutParent);
      }
    });
  }

  revalidate(): void {
    this.live.revalidate([this.node]);
  }

  retry(): void {
    this.live.transaction.run(() => {
      const load = unreadyLoad(this.node);
      if (load?.state === 'error') load.restart();
      this.live.uploads.retry(this.node);
    });
  }

  setOptions(options: readonly OptionSpec[]): void {
    const { node, live } = this;
    if (!this.traits.properties?.options) {
      throw new TypeError(`${this.path} is a ${this.type}, which has no options`);
    }
    const before = optionsOf(node);
    setManualOptions(node, new OptionList(options, this.spec.optionKey));
    live.transaction.run(() => {
      clearWithdrawn(live.transaction, node, before);
      live.onOptionsLoaded(node);
      live.transaction.notifyLater(node);
      // An object is submitted as its option's own, which is now another.
      if (typeof node.value === 'object' && node.value) markChanged(node);
      else live.evaluator.schedule(node);
    });
  }

  search(query: string): Observable<Option[]> {
    return searchOptions(this.node, query);
  }

  optionMarkup({ value }: Option, name: 'label' | 'hint'): Markup | undefined {
    const text = hasManualOptions(this.node) ? undefined : markedTextOf(this.node, value, name);
    return text === undefined ? undefined : this.markup(text);
  }

  hold(work: Promise<unknown>): Promise<void> {
    return hold(this.node, work);
  }

  async run(): Promise<void> {
    const { signal } = this.live;
    const scope = { ...scopeOf(new Untracked(this.node)), value: this.value, signal };
    const result = throwIfFailed(await this.spec.run?.(scope));
    if (result !== undefined && !signal.aborted) this.set(result);
  }

  connect(values: Subscribable<unknown>): () => void {
    const controller = new AbortController();
    const { signal } = controller;
    const disconnect = (): void => controller.abort();
    const feed = (value: unknown): void => this.set(value, { source: 'program' });
    this.live.signal.addEventListener('abort', disconnect, { signal });
    watch(() => values, signal, feed, this.live.evaluator.onError, true);
    return disconnect;
  }
}
