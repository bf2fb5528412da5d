import type { Compiled } from '../definition/compiled.js';
import { missingOf } from '../definition/inspect.js';
import type { ShowIssues } from '../definition/spec.js';
import type { OptionList } from '../rules/options.js';
import type { Finding } from '../rules/rule.js';
import { NONE, isMissing } from '../support/data.js';
import { answersOf } from '../tree/answers.js';
import { publish, sameFindings, someWithFindings } from '../tree/findings.js';
import { toIssue } from '../tree/issues.js';
import { pathOf } from '../tree/locate.js';
import { GONE, type Node } from '../tree/node.js';
import { DECODED, optionsOf, valueOf } from '../tree/read.js';
import { Tree, type Live } from '../tree/tree.js';
import { Actions, MAX_CHAIN, loopError, type Edit } from './actions.js';
import { shownFindings } from './display.js';
import { write } from './editor.js';
import { Emitter, type ChangeSource, type LoadState, type Watcher } from './events.js';
import { Field } from './field.js';
import type { Form, FormOptions } from './form.js';
import { History } from './history.js';
import { Layout, type Part } from './part.js';
import { Triggers } from './triggers.js';
import { Uploads } from './uploads.js';

const notify = (node: Node): void => (node.part as Part | undefined)?.notify();

/** The running state behind a `Form`. It makes each change a transaction: edit, settle, run actions, tell listeners. */
export class Session implements Live {
  readonly tree: Tree;
  readonly events: Emitter;
  readonly history = new History();
  readonly uploads = new Uploads(this);
  readonly triggers = new Triggers();
  readonly showIssues: ShowIssues;
  watcher: Watcher | undefined;
  /** Whether the server's issues are the reply to the last submit, and so do not hold up the next. */
  issuesAreReply = false;
  disposed = false;
  /** Orders edits and reveals. */
  clock = 0;
  /** Whether the definition has any source. */
  loads = false;
  /** Whether any issues have been revealed. */
  revealed = false;
  /** Whether the program, and not the page, chose the language. */
  localeChosen = false;
  /** How many languages are loading. */
  translating = 0;
  /** The subscriptions that keep the context current. */
  readonly feeds = new Map<string, AbortController>();
  /** Whether this transaction is undone together with the one before. */
  continues = false;
  readonly manual: boolean;
  /** The parts that are being checked on request, which matters where validation is manual. */
  readonly checking = new Set<readonly Node[]>();
  /** The lists whose rows have moved in this transaction. */
  readonly shifted = new Set<Node>();
  readonly #actions: Actions;
  #lifetime: AbortController | undefined;
  #depth = 0;
  #source: ChangeSource = 'program';
  #cause: Edit | undefined;
  #edits: Edit[] = [];
  #jobs: (() => void)[] = [];
  #changed = new Set<Node>();
  #typedIn: Node | undefined;
  /** Who has edited in this transaction; the person, if both have. */
  #editor: ChangeSource | undefined;
  #state: LoadState | undefined;
  #valid: boolean | undefined;

  constructor(
    readonly form: Form,
    public compiled: Compiled,
    options: FormOptions,
  ) {
    this.tree = new Tree(compiled, options, true);
    this.events = new Emitter(this.tree.onError);
    this.showIssues = options.showIssues ?? compiled.spec.showIssues ?? 'after-submit';
    this.#actions = new Actions(options.actions);
    this.manual = options.validation === 'manual';
    if (this.manual)
      this.tree.mayCheck = (node) => [...this.checking].some((parts) => parts.some((part) => node.isWithin(part)));
  }

  /** Settles the first values. From here on, changes are told. */
  begin(): void {
    const { tree } = this;
    tree.flush();
    if (tree.fault) throw tree.fault;
    tree.live = this;
    tree.commit = () => {
      try {
        this.run(() => {});
      } catch (error) {
        // Async work has no caller to throw to.
        tree.onError(error);
      }
    };
    [this.#state, this.#valid] = [this.state, this.valid];
    someWithFindings(tree.root, (node) => void (node.state.shown = this.shown(node)));
  }

  partOf(node: Node): Field | Layout {
    return (node.part ??= new (node.def.shape === 'layout' ? Layout : Field)(node)) as Field | Layout;
  }

  /** Aborts when the form is disposed. */
  get signal(): AbortSignal {
    return this.disposed ? AbortSignal.abort() : (this.#lifetime ??= new AbortController()).signal;
  }

  get state(): LoadState {
    const { started, loading, failed } = this.tree;
    return !started && this.loads ? 'not-initialized' : loading.size ? 'loading' : failed.size ? 'error' : 'ready';
  }

  get valid(): boolean {
    const { errors, busy } = this.tree.root.tally;
    return !errors && !busy;
  }

  shown(node: Node): readonly Finding[] {
    return shownFindings(node, this.showIssues);
  }

  /**
   * Runs `change` as one transaction, or as part of the one under way.
   * @param typedIn - The field, if the change is a keystroke in it.
   */
  run<T>(change: () => T, source: ChangeSource = 'program', typedIn?: Node): T {
    const outer = this.#source;
    this.#source = source;
    if (!this.#depth++) this.#typedIn = typedIn;
    try {
      return change();
    } finally {
      this.#source = outer;
      if (this.#depth > 1 || this.tree.flushing) this.#depth--;
      else this.#commit();
    }
  }

  /** Makes a change that is the consequence of an earlier one, once the tree has settled. */
  follow(job: () => void): void {
    this.run(() => this.#jobs.push(job));
  }

  /** Resolves once `isDone` holds, or the form is disposed. */
  async until(isDone: () => boolean): Promise<void> {
    // The transaction under way, if any, has to end first.
    await Promise.resolve();
    while (!isDone() && !this.disposed) {
      await new Promise<void>((resolve) => {
        const off = this.events.on('update', () => (off(), resolve()));
      });
    }
  }

  changed(node: Node): void {
    this.#changed.add(node);
  }

  /** Tells of each node with findings again, since their words, paths or visibility may have changed. */
  changedFindings(within: Node): void {
    someWithFindings(within, (node) => {
      for (let at: Node | undefined = node; at; at = at.up) this.changed(at);
    });
  }

  edited(node: Node, valueChanged: boolean, source = this.#source): void {
    const now = ++this.clock;
    // Undo is told as the program's edit, but it moves the person's answers.
    const byPerson = source === 'user' || this.history.replaying;
    if (this.#editor !== 'user') this.#editor = byPerson ? 'user' : 'program';
    for (let at: Node | undefined = node; at; at = at.up) {
      this.changed(at);
      const { more } = at;
      // Only a strategy that hides issues on an edit needs the time, and then only after a reveal.
      if (more || this.revealed) at.state.editedAt = now;
      if (byPerson) at.state.byPerson = true;
      if (more?.server && valueChanged) {
        more.server = undefined;
        publish(at);
      }
    }
    if (valueChanged) this.#edits.push({ node, source, cause: this.#cause, depth: (this.#cause?.depth ?? 0) + 1 });
  }

  computed(node: Node): void {
    this.edited(node, true, 'program');
  }

  clearWithdrawn(node: Node, before: OptionList | undefined): void {
    this.#jobs.push(() => this.clearWithdrawnNow(node, before));
  }

  /** Clears the answers that were on offer `before` and no longer are. Any other stays, to be reported. */
  clearWithdrawnNow(node: Node, before: OptionList | undefined): void {
    const now = optionsOf(node);
    if (!before || !now) return;
    const answers = answersOf(node);
    const kept = answers.filter((value) => now.offers(value) || !before.offers(value));
    if (kept.length < answers.length) write(this, node, kept.length ? kept : missingOf(node.def));
  }

  preselect(node: Node): void {
    this.#jobs.push(() => {
      const { spec, many } = node.def;
      const offered = [spec.preselect ?? []].flat().filter((value) => optionsOf(node)?.offers(value));
      if (!offered.length || !isMissing(node.value)) return;
      const pristine = isMissing(node.initial);
      write(this, node, many ? offered : offered[0]);
      if (pristine) node.initial = node.value;
    });
  }

  upload(node: Node, found: Finding[]): boolean {
    return this.uploads.sync(node, found);
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.#lifetime?.abort();
    this.tree.dispose();
    this.tree.started = false;
    this.loads = false;
    this.uploads.dispose();
    this.triggers.stop();
    for (const feed of this.feeds.values()) feed.abort();
    this.events.emit('update');
    this.events.emit('dispose');
    this.events.clear();
  }

  #commit(): void {
    const { tree, history } = this;
    const outerCause = this.#cause;
    let edits: Edit[];
    let follows = false;
    try {
      if (this.disposed) return;
      follows = this.continues || !this.#edits.length;
      this.continues = false;
      for (let done = 0; ;) {
        tree.flush();
        if (done < this.#edits.length) {
          const edit = (this.#cause = this.#edits[done++]);
          if (edit.depth > MAX_CHAIN) {
            tree.fault = loopError(edit);
            break;
          }
          this.#actions.run(edit, this.form);
        } else if (this.#jobs.length) for (const job of this.#jobs.splice(0)) job();
        else break;
      }
    } finally {
      history.close(this.#typedIn, follows && !this.#typedIn);
      edits = this.#edits;
      this.#edits = [];
      this.#depth--;
    }
    const { fault } = tree;
    tree.fault = undefined;
    this.#cause = edits.at(-1) ?? outerCause;
    // A listener's edits are transactions of their own inside this one, so their depth is far more limited.
    if (this.#cause) this.#cause.depth += MAX_CHAIN / 50;
    if (!fault || !outerCause) this.#notify(edits);
    this.#cause = outerCause;
    if (fault) throw fault;
  }

  #notify(edits: Edit[]): void {
    const { events } = this;
    if (this.shifted.size) {
      for (const list of this.shifted) this.changedFindings(list);
      this.shifted.clear();
    }
    const editor = this.#editor;
    this.#editor = undefined;
    if (editor) this.watcher?.edited(editor === 'user');
    const changed = this.#changed;
    if (changed.size) this.#changed = new Set();
    changed.forEach(notify);
    if (events.has('change')) {
      for (const [node, source] of new Map(edits.map(({ node, source }) => [node, source]))) {
        if (!(node.flags & GONE)) events.emit('change', { path: pathOf(node), value: valueOf(node, DECODED), source });
      }
    }
    changed.forEach(this.#tellShown, this);
    this.announce(this.state);
    const { valid } = this;
    if (valid !== this.#valid) events.emit('form-validation', { valid: (this.#valid = valid) });
    events.emit('update');
  }

  #tellShown(node: Node): void {
    const shown = this.shown(node);
    if (sameFindings(shown, node.more?.shown ?? NONE)) return;
    node.state.shown = shown;
    if (!this.events.has('field-validation') || node.flags & GONE) return;
    this.events.emit('field-validation', {
      path: pathOf(node),
      issues: shown.map((finding) => toIssue(node, finding)),
    });
  }

  announce(state: LoadState): void {
    if (state !== this.#state) this.events.emit('state', { state: (this.#state = state) });
  }
}
