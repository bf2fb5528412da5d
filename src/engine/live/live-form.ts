// The running state behind a `Form`. It puts the parts of a live form together, and is the host of
// its evaluator.
import type { SchedulerLike, Subscribable } from 'rxjs';
import { isObservable, watch } from '../../support/async.js';
import type { Values } from '../../support/data.js';
import type { CompiledField } from '../definition/compiled-field.js';
import type { CompiledForm } from '../definition/definition.js';
import type { ShowIssues } from '../definition/spec.js';
import type { EvaluatorHost } from '../evaluate/environment.js';
import { Evaluator, type CommonOptions } from '../evaluate/evaluator.js';
import { countsOf } from '../evaluate/findings.js';
import type { LoadState } from '../evaluate/load-states.js';
import type { Load } from '../evaluate/loads.js';
import { loadsOf, logicOf } from '../evaluate/settle.js';
import { parseFragments } from '../path/fragment.js';
import type { OptionList } from '../rules/options.js';
import type { Finding } from '../rules/rule.js';
import { select } from '../store/lookup.js';
import type { FieldNode } from '../store/node.js';
import { compileActions, type ActionMap } from './actions.js';
import { checkValues } from './assign.js';
import { startAfresh } from './changes.js';
import { ContextFeeds } from './context.js';
import type { Watcher } from './events.js';
import { takeCount, takeDefault } from './following.js';
import { Interaction } from './interaction.js';
import { Language } from './language.js';
import { Notifier } from './notifier.js';
import { clearWithdrawn, preselect } from './option-edits.js';
import { Transaction } from './transaction.js';
import { Triggers } from './triggers.js';
import { Uploads } from './uploads.js';

/** The options of `createForm`, without their types. */
export interface LiveOptions extends CommonOptions {
  values?: unknown;
  showIssues?: ShowIssues;
  validation?: 'auto' | 'manual';
  actions?: ActionMap;
  triggers?: readonly Subscribable<unknown>[];
  scheduler?: SchedulerLike;
}

export class LiveForm implements EvaluatorHost {
  readonly isLive = true;
  readonly evaluator: Evaluator;
  readonly transaction: Transaction;
  readonly interaction: Interaction;
  readonly notifier: Notifier;
  readonly language: Language;
  readonly contextFeeds: ContextFeeds;
  readonly uploads: Uploads;
  /** Whether fields are checked only on request. */
  readonly isManual: boolean;

  readonly #triggers: Triggers;
  /** The parts that are being checked on request. */
  readonly #checking = new Set<readonly FieldNode[]>();
  /** Made only when it is asked for, since most forms have nothing to abort. */
  #lifetime: AbortController | undefined;
  #watcher: Watcher | undefined;
  /** Whether the first values have settled. Until then nobody is told of anything. */
  #hasBegun = false;
  #isRestarting = false;
  #hasSources = false;
  #mayLoad = false;
  #isDisposed = false;

  /** @param form - What actions are handed. */
  constructor(compiled: CompiledForm, options: LiveOptions, form: unknown) {
    const evaluator = new Evaluator(compiled, options, this);
    const { onError } = evaluator;
    const interaction = new Interaction(
      options.showIssues ?? compiled.spec.showIssues ?? 'after-submit',
    );
    const notifier = new Notifier(this, interaction, onError);
    const transaction = new Transaction(evaluator, interaction, {
      runActions: compileActions(options.actions ?? {}, form),
      onCommit: (outcome) => {
        if (outcome.editor) this.#watcher?.edited(outcome.editor === 'user');
        notifier.tell(outcome);
      },
    });
    const redraw = (): void =>
      transaction.run(() => evaluator.root.each((node) => transaction.notifyLater(node)));
    const setContext = (name: string, value: unknown): void =>
      transaction.run(() => evaluator.setContext(name, value));

    this.evaluator = evaluator;
    this.interaction = interaction;
    this.notifier = notifier;
    this.transaction = transaction;
    this.language = new Language(evaluator, !!options.locale, redraw);
    this.contextFeeds = new ContextFeeds(setContext, onError);
    this.uploads = new Uploads(transaction);
    this.isManual = options.validation === 'manual';
    this.#triggers = new Triggers(onError);
    try {
      this.#begin(options);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** The root, up to date even inside a batch. */
  get root(): FieldNode {
    this.evaluator.flush();
    return this.evaluator.root;
  }

  get loadState(): LoadState {
    const { loads } = this.evaluator;
    if (this.#hasSources && !this.#mayLoad) return 'not-initialized';
    if (loads.isLoading) return 'loading';
    return loads.hasFailed ? 'error' : 'ready';
  }

  get isValid(): boolean {
    const { errors, pending } = countsOf(this.root);
    return !errors && !pending;
  }

  get isDisposed(): boolean {
    return this.#isDisposed;
  }

  /** Aborts when the form is disposed. */
  get signal(): AbortSignal {
    if (this.#isDisposed) return AbortSignal.abort();
    this.#lifetime ??= new AbortController();
    return this.#lifetime.signal;
  }

  get watcher(): Watcher | undefined {
    return this.#watcher;
  }

  setWatcher(watcher: Watcher): void {
    this.#watcher = watcher;
  }

  /** Resolves once `isDone` holds, or the form is disposed. */
  async until(isDone: () => boolean): Promise<void> {
    // The transaction under way, if any, has to end first.
    await Promise.resolve();
    while (!isDone() && !this.#isDisposed) {
      await new Promise<void>((resolve) => {
        const stop = this.notifier.on('update', () => {
          stop();
          resolve();
        });
      });
    }
  }

  /** Takes up the sources and triggers of a part of the definition. */
  activate(part: CompiledField): void {
    part.eachWithLogic((field, { source, load, triggers }) => {
      if (source || load) this.#hasSources = true;
      if (triggers?.length) this.#listen(triggers, field.pattern);
    });
  }

  /** Settles the values of a reset, so that the defaults that follow from them are no edits. */
  settleRestart(): void {
    this.#isRestarting = true;
    try {
      this.evaluator.flush();
    } finally {
      this.#isRestarting = false;
    }
  }

  /** Lets the sources load. */
  startLoading(): void {
    if (this.#mayLoad || this.#isDisposed) return;
    this.notifier.tellState('loading');
    this.transaction.run(() => {
      this.#mayLoad = true;
      this.evaluator.root.each((node) => {
        if (node.compiled.logic) this.evaluator.schedule(node);
      });
    });
  }

  /** Has some parts checked, even where validation is manual, until the result is called. */
  beginCheck(parts: readonly FieldNode[]): () => void {
    this.#checking.add(parts);
    return () => this.#checking.delete(parts);
  }

  /**
   * Runs the rules and conditions in some parts again, though nothing that they read has changed.
   */
  revalidate(parts: readonly FieldNode[]): void {
    const { evaluator } = this;
    const endCheck = this.beginCheck(parts);
    const isDone = (): boolean =>
      !parts.some((part) => countsOf(part).pending || evaluator.isScheduled(part));
    const rerun = (node: FieldNode): void => {
      for (const memo of logicOf(node)) memo.expire();
      evaluator.schedule(node);
    };
    try {
      this.transaction.run(() => parts.forEach((part) => part.each(rerun)));
    } finally {
      if (!this.isManual || isDone()) endCheck();
      else void this.until(isDone).then(endCheck);
    }
  }

  /** Rests a form that is off the page: nothing outside holds on to it, and it loses nothing. */
  suspend(): void {
    // A check that is under way waits for the loads.
    if (this.#checking.size) return;
    this.#triggers.stop();
    this.#eachLoad((load) => load.suspend());
  }

  resume(): void {
    if (this.#isDisposed) return;
    this.#triggers.resume();
    this.#eachLoad((load) => load.resume());
  }

  dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    this.#mayLoad = false;
    this.#hasSources = false;
    this.transaction.close();
    this.#lifetime?.abort();
    this.evaluator.dispose();
    this.uploads.dispose();
    this.#triggers.stop();
    this.contextFeeds.stop();
    this.notifier.close();
  }

  // What the evaluator asks of its host.

  get mayLoad(): boolean {
    return this.#mayLoad;
  }

  /** The first values were not typed, so their rules do not wait. */
  get debounces(): boolean {
    return this.#hasBegun;
  }

  get isStarting(): boolean {
    return !this.#hasBegun || this.#isRestarting;
  }

  mayCheck(node: FieldNode): boolean {
    return (
      !this.isManual ||
      [...this.#checking].some((parts) => parts.some((part) => node.isWithin(part)))
    );
  }

  onProgress(): void {
    try {
      this.transaction.run(() => {});
    } catch (error) {
      // Async work has no caller to throw to.
      this.evaluator.onErrorOption(error);
    }
  }

  onLoaded(node: FieldNode): void {
    // The rows that it had as another field are no start for this one.
    if (node.compiled.isContainer) startAfresh(node);
    this.activate(node.compiled);
    this.transaction.markEdited(node, false);
  }

  onChanged(node: FieldNode): void {
    if (this.#hasBegun) this.transaction.notifyLater(node);
  }

  onComputed(node: FieldNode): void {
    if (this.#hasBegun) this.transaction.markEdited(node, true, 'program');
  }

  onOptionsReplaced(node: FieldNode, before: OptionList | undefined): void {
    this.#follow(() => clearWithdrawn(this.transaction, node, before));
  }

  onOptionsLoaded(node: FieldNode): void {
    if (this.#hasBegun) this.transaction.follow(() => preselect(this.transaction, node));
  }

  onDefault(node: FieldNode, value: unknown): void {
    this.#follow(() => takeDefault(this.transaction, node, value));
  }

  onCount(list: FieldNode): void {
    this.#follow(() => takeCount(this.transaction, list));
  }

  upload(node: FieldNode, found: Finding[]): boolean {
    return this.#hasBegun && this.uploads.sync(node, found);
  }

  /** The first values, and those that undo and redo put back, are taken as they are. */
  #follow(change: () => void): void {
    if (this.#hasBegun && !this.transaction.hasReplayed) this.transaction.follow(change);
  }

  #begin({ values, context, triggers }: LiveOptions): void {
    const { evaluator } = this;
    checkValues(values ?? {});
    if (context) {
      watch(
        () => context,
        this.signal,
        (all) => this.#feedContext(all as Values),
        evaluator.onError,
        true,
      );
    }
    evaluator.build(values ?? {});
    this.activate(evaluator.root.compiled);
    evaluator.flush();
    const cycle = evaluator.takeCycle();
    if (cycle) throw cycle;
    this.notifier.begin(evaluator.root);
    this.#hasBegun = true;
    this.#listen(triggers ?? [], '/');
    // With nothing to load the form starts ready, and a field that is added later loads at once.
    this.#mayLoad = !this.#hasSources;
  }

  #feedContext(all: Values): void {
    this.transaction.run(() => {
      for (const [name, value] of Object.entries(all)) {
        // The evaluator starts with the context as it was given, and an Observable is not its own
        // first value.
        if (!this.#hasBegun && isObservable(value)) this.evaluator.setContext(name, undefined);
        this.contextFeeds.set(name, value);
      }
    });
  }

  #listen(triggers: readonly Subscribable<unknown>[], pattern: string): void {
    const fire = (): void => {
      if (this.#hasBegun) this.revalidate(select(this.evaluator.root, parseFragments(pattern)));
    };
    for (const source of triggers) this.#triggers.add(source, fire);
  }

  #eachLoad(visit: (load: Load) => void): void {
    if (!this.#hasSources) return;
    this.transaction.run(() => this.evaluator.root.each((node) => loadsOf(node).forEach(visit)));
  }
}
