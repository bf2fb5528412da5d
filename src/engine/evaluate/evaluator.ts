// A definition applied to data. The live form and `validate` both run an `Evaluator`, which is why
// they agree.
import type { SchedulerLike } from 'rxjs';
import { addDefaults, type Message } from '../../i18n/catalogue.js';
import { ENGLISH } from '../../i18n/english.js';
import { canonicalLocale } from '../../i18n/locale.js';
import { NONE, own, type Values } from '../../support/data.js';
import { TooLargeError, limitsOf, type Limits } from '../../support/limits.js';
import type { CompiledField } from '../definition/compiled-field.js';
import type { CompiledForm } from '../definition/definition.js';
import type { Registry } from '../definition/registry.js';
import type { Fetch } from '../definition/spec.js';
import type { OptionList } from '../rules/options.js';
import { fill } from '../store/build.js';
import { FieldNode, REMOVED, type Intake } from '../store/node.js';
import { forgetIds } from '../store/rows.js';
import { Signal, type Memo } from '../store/signal.js';
import { forgetDerivations } from './derivations.js';
import { CycleError, type Environment, type EvaluatorHost } from './environment.js';
import { countsOf, publish } from './findings.js';
import { LoadStates } from './load-states.js';
import { forgetOptions, optionsOf } from './options.js';
import { forgetRules } from './rules.js';
import { release, settle } from './settle.js';
import { Tasks } from './tasks.js';
import { forgetComputations, markAllChanged, markChanged } from './values.js';
import { Wording } from './wording.js';

/** The options that `createForm` and `validate` share. */
export interface CommonOptions {
  /** External values for `context(name)`. Each may be an Observable, and so may the whole. */
  context?: object;
  /** A language tag, for messages and labels. */
  locale?: string;
  /** The IANA time zone of `today()`. */
  timeZone?: string;
  /** Messages by issue code, for every field. */
  messages?: Readonly<Record<string, Message>>;
  /** What becomes of keys that have no field. */
  unknownKeys?: 'keep' | 'drop';
  /** Limits on the size of the data, in place of the defaults. */
  limits?: Partial<Limits>;
  /**
   * Asks the address of options that are given as `{ url }`. In a page the default is the page's
   * own. Anywhere else there is none, so that no definition makes a server ask an address.
   */
  fetch?: Fetch;
  /** Hears what a rule, a condition or a listener throws. The default is `console.error`. */
  onError?: (error: unknown) => void;
}

interface ContextEntry {
  value: unknown;
  signal: Signal;
}

addDefaults('en', ENGLISH);

const FORGET = [forgetComputations, forgetDerivations, forgetRules, forgetOptions, forgetIds];

const pageFetch: Fetch = (url, init) => fetch(url, init);

/** Keeps a queue of the nodes that are in doubt, and settles those and no others. */
export class Evaluator implements Environment {
  readonly root: FieldNode;
  readonly host: EvaluatorHost;
  readonly intake: Intake | undefined;
  readonly registry: Registry;
  readonly timeZone: string | undefined;
  readonly fetch: Fetch | undefined;
  readonly limits: Limits;
  readonly keepsUnknownKeys: boolean;
  readonly takesDefaults: boolean;
  /** Keeps a cycle for `takeCycle`, drops what is the data's fault, and passes on the rest. */
  readonly onError: (error: unknown) => void;
  /** The program's `onError`, which takes whatever it is given. */
  readonly onErrorOption: (error: unknown) => void;
  readonly tasks: Tasks;
  readonly wording: Wording;
  readonly loads = new LoadStates();
  readonly structure = new Signal();

  #queue: FieldNode[] = [];
  /** The nodes on which rules elsewhere have placed findings, or taken them back. */
  readonly #receivers = new Set<FieldNode>();
  readonly #context = new Map<string, ContextEntry>();
  readonly #firstContext: Values | undefined;
  #isFlushing = false;
  #cycle: Error | undefined;

  /** The root is empty until `build`. */
  constructor(
    form: CompiledForm,
    options: CommonOptions & { scheduler?: SchedulerLike },
    host: EvaluatorHost,
  ) {
    const { spec } = form;
    const { locale, timeZone, onError = (error) => console.error(error) } = options;
    // It throws now for a zone that does not exist, and not at the first `today()`.
    if (timeZone) new Intl.DateTimeFormat('en', { timeZone });
    this.onErrorOption = onError;
    this.onError = (error) => {
      if (error instanceof CycleError) this.#cycle ??= error;
      else if (!(error instanceof TooLargeError)) onError(error);
    };
    this.host = host;
    this.registry = form.registry;
    this.timeZone = timeZone;
    this.fetch = options.fetch ?? (host.isLive && 'document' in globalThis ? pageFetch : undefined);
    this.takesDefaults = host.isLive;
    this.keepsUnknownKeys =
      (options.unknownKeys ?? spec.unknownKeys ?? (host.isLive ? 'keep' : 'drop')) === 'keep';
    this.limits = limitsOf(options.limits, host.isLive);
    this.tasks = new Tasks(this.limits.concurrency, options.scheduler);
    const messages = { ...spec.messages, ...options.messages };
    this.wording = new Wording(locale ? canonicalLocale(locale) : 'en', messages, this.onError);
    this.#firstContext = options.context as Values | undefined;
    this.root = new FieldNode(this, form.root, undefined, undefined, 0);
    this.intake = host.intake;
  }

  get isFlushing(): boolean {
    return this.#isFlushing;
  }

  build(data: unknown): void {
    fill(this.root, data);
  }

  /** Gives the cycle that has been met since the last call, if any. */
  takeCycle(): Error | undefined {
    const cycle = this.#cycle;
    this.#cycle = undefined;
    return cycle;
  }

  readContext(name: string, reader: { track(signal: Signal): void }): unknown {
    const { value, signal } = this.#contextEntry(name);
    reader.track(signal);
    return value;
  }

  setContext(name: string, value: unknown): void {
    const entry = this.#contextEntry(name);
    if (Object.is(entry.value, value)) return;
    entry.value = value;
    entry.signal.invalidate();
  }

  optionsOf(node: FieldNode, reader?: Memo): OptionList | undefined {
    return optionsOf(node, reader);
  }

  schedule(node: FieldNode): void {
    if (node.isScheduled) return;
    node.isScheduled = true;
    this.#queue.push(node);
  }

  isScheduled(node: FieldNode): boolean {
    return node.isScheduled;
  }

  schedulePublish(node: FieldNode): void {
    this.#receivers.add(node);
  }

  resettle(node: FieldNode): void {
    this.schedule(node);
    this.host.onProgress?.();
  }

  /** Settles every node in doubt, or stops once there are more than `most` findings. */
  flush(most = Infinity): void {
    if (this.#isFlushing || !(this.#queue.length || this.#receivers.size)) return;
    this.#isFlushing = true;
    const queue = this.#queue;
    let done = 0;
    try {
      // The queue grows while it is worked through.
      while (done < queue.length && countsOf(this.root).total <= most) {
        const node = queue[done];
        done++;
        node.isScheduled = false;
        settle(node);
      }
      this.#publishReceived();
    } finally {
      this.#queue = queue.slice(done);
      this.#isFlushing = false;
    }
  }

  rebuild(node: FieldNode, compiled: CompiledField, value: unknown): void {
    markAllChanged(node);
    for (const child of node.children()) child.setOwnFlag(REMOVED, true);
    release(node, true);
    for (const forget of FORGET) forget(node);
    node.compiled = compiled;
    node.slots = NONE as never;
    node.unknownKeys = undefined;
    fill(node, value);
    markChanged(node);
  }

  /** Aborts all work under way. */
  dispose(): void {
    this.tasks.close();
    this.root.each(release);
  }

  /**
   * Each row may place a finding on the same field, which would take quadratic time to gather after
   * each.
   */
  #publishReceived(): void {
    // Nobody looks at a server's findings while it waits.
    if (!this.#receivers.size || (!this.host.isLive && countsOf(this.root).pending)) return;
    for (const node of this.#receivers) publish(node);
    this.#receivers.clear();
  }

  #contextEntry(name: string): ContextEntry {
    const entry = this.#context.get(name) ?? {
      value: own(this.#firstContext, name),
      signal: new Signal(),
    };
    this.#context.set(name, entry);
    return entry;
  }
}
