import type { SchedulerLike } from 'rxjs';
import type { Compiled } from '../definition/compiled.js';
import { DERIVED, type Def } from '../definition/def.js';
import type { Registry } from '../definition/spec.js';
import { addDefaults, canonicalLocale, type Message } from '../messages/catalogue.js';
import { ENGLISH } from '../messages/english.js';
import type { OptionList } from '../rules/options.js';
import type { Finding } from '../rules/rule.js';
import { NONE, own, type Values } from '../support/data.js';
import { TooLargeError, limitsOf, type Limits } from '../support/limits.js';
import { stir } from './aggregate.js';
import { publish } from './findings.js';
import type { Said } from './issues.js';
import type { Load } from './loads.js';
import { GONE, Node } from './node.js';
import { release, settle } from './settle.js';
import { Signal, invalidate } from './signal.js';
import { Tasks } from './tasks.js';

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
  limits?: Partial<Limits>;
  /** Hears what a rule, a condition or a listener throws. The default is `console.error`. */
  onError?: (error: unknown) => void;
}

/** What a live form adds to a tree. */
export interface Live {
  changed(node: Node): void;
  computed(node: Node): void;
  clearWithdrawn(node: Node, before: OptionList | undefined): void;
  preselect(node: Node): void;
  /** Starts the uploads of a file field and adds their failures. Tells whether any is under way. */
  upload(node: Node, found: Finding[]): boolean;
}

/** What `validate` adds to a tree. */
export interface Intake {
  /** Whether to build a list's rows at all. */
  admit(list: Def, rows: number): boolean;
  /** Counts a node that is about to be made. Throws once there are too many. */
  charge(def: Def): void;
  /** The slots of a list whose rows can be plain data. */
  plainRows(list: Node, items: readonly unknown[]): unknown[];
}

addDefaults('en', ENGLISH);

/**
 * A definition applied to data: values, conditions, rules and findings, kept consistent. The live form and
 * `validate` both use it, which is why they reach the same verdict.
 */
export class Tree {
  root!: Node;
  locale: string;
  readonly timeZone: string | undefined;
  readonly messages: CommonOptions['messages'];
  readonly limits: Limits;
  readonly keepUnknown: boolean;
  readonly registry: Registry;
  readonly onError: (error: unknown) => void;
  readonly tasks: Tasks;
  /** Changes when fields come or go, for paths that led nowhere. */
  readonly structure = new Signal();
  readonly pools = new WeakMap<object, unknown[]>();
  readonly said = new Map<Def, Map<string, Said>>();
  readonly loading = new Set<Load<unknown>>();
  readonly failed = new Set<Load<unknown>>();
  scheduler: SchedulerLike | undefined;
  live: Live | undefined;
  /** Whether sources may load. */
  started = false;
  /** A cycle that was met on the way, for the live form to throw. */
  fault: Error | undefined;
  /** Called when async work has changed something. */
  commit: () => void = () => {};
  mayCheck: (node: Node) => boolean = () => true;
  /** Called when a deferred field has loaded. */
  replaced: (node: Node) => void = () => {};
  flushing = false;
  /** Whether any node has had a condition, a rule or a load, which `dispose` has to stop. */
  hasWork = false;
  /** In `validate`: takes the rows in, and keeps the sender from overloading the server. */
  intake: Intake | undefined;
  /** The nodes on which rules elsewhere have placed findings, or taken them back, since they were last published. */
  readonly receivers = new Set<Node>();
  #queue: Node[] = [];
  readonly #context = new Map<string, Signal & { value?: unknown }>();
  readonly #given: Values;

  /** @param defaults - Whether an absent key takes the field's default, as it does in a live form. */
  constructor(
    { spec, registry }: Compiled,
    options: CommonOptions,
    readonly defaults: boolean,
  ) {
    this.registry = registry;
    this.locale = options.locale ? canonicalLocale(options.locale) : 'en';
    this.timeZone = options.timeZone;
    if (this.timeZone) new Intl.DateTimeFormat('en', { timeZone: this.timeZone });
    this.messages = options.messages;
    this.limits = limitsOf(options.limits, defaults);
    this.keepUnknown = (options.unknownKeys ?? spec.unknownKeys ?? (defaults ? 'keep' : 'drop')) === 'keep';
    const { onError = (error) => console.error(error) } = options;
    this.onError = (error) => {
      if (!(error instanceof TooLargeError)) onError(error);
    };
    this.tasks = new Tasks(this.limits.concurrency);
    this.#given = (options.context ?? {}) as Values;
  }

  /** Whether a list of this length is within the limit. */
  admit(list: Def, rows: number): boolean {
    return rows <= this.limits.rows && this.intake?.admit(list, rows) !== false;
  }

  context(name: string): Signal & { value?: unknown } {
    if (!this.#context.has(name))
      this.#context.set(name, Object.assign(new Signal(), { value: own(this.#given, name) }));
    return this.#context.get(name)!;
  }

  setContext(name: string, value: unknown): void {
    const entry = this.context(name);
    if (Object.is(entry.value, value)) return;
    entry.value = value;
    invalidate(entry);
  }

  queue(node: Node): void {
    if (node.queued) return;
    node.queued = true;
    this.#queue.push(node);
  }

  /** Settles a node whose async work has ended. */
  update(node: Node): void {
    this.queue(node);
    this.commit();
  }

  /** Says that a node's value has changed. */
  disturb(node: Node): void {
    invalidate(node);
    stir(node);
    this.queue(node);
  }

  /** Says that a node, with all in it, may have become active or inactive. */
  disturbAll(node: Node): void {
    node.each((part) => {
      invalidate(part);
      invalidate(part.more?.gate);
      this.queue(part);
    });
    stir(node);
  }

  /** Clears away what a node holds, for `refill` to give it a new definition. */
  replace(node: Node, refill: () => void): void {
    this.disturbAll(node);
    for (const child of node.children()) child.manual |= GONE;
    release(node, true);
    const { state } = node;
    for (const name of [
      ...DERIVED,
      'runs',
      'source',
      'lookup',
      'options',
      'ids',
      'baseline',
      'baselineIds',
      'decoded',
      'unknown',
      'faults',
      'allPlain',
    ] as const) {
      if (state[name] instanceof Signal) invalidate(state[name]);
      state[name] = undefined;
    }
    node.slots = NONE as never;
    refill();
    stir(node);
  }

  /** Settles every node in doubt, or stops once there are more than `most` findings. */
  flush(most = Infinity): void {
    if (this.flushing || !(this.#queue.length || this.receivers.size)) return;
    this.flushing = true;
    const queue = this.#queue;
    let done = 0;
    try {
      while (done < queue.length && this.root.tally.count <= most) {
        const node = queue[done++];
        node.queued = false;
        settle(node);
      }
      // Each row may place a finding on the same field, which gathers them once. Nobody looks while a server waits.
      if (this.defaults || !this.root.tally.busy) {
        for (const node of this.receivers) publish(node);
        this.receivers.clear();
      }
    } finally {
      this.#queue = done < queue.length ? queue.slice(done) : [];
      this.flushing = false;
    }
  }

  plant({ root }: Compiled, data: unknown): void {
    this.root = new Node(this, root, undefined, undefined, 0);
    this.root.fill(data);
  }

  /** Lets go of the rows. A dead node that the collector has yet to notice would keep them all alive. */
  fell(node = this.root): void {
    if (!node.def.many) for (const slot of node.slots) if (slot instanceof Node) this.fell(slot);
    node.slots = NONE as never;
    node.more = undefined;
  }

  dispose(): void {
    this.commit = () => {};
    this.tasks.close();
    if (this.hasWork) this.root?.each((node) => release(node));
  }
}
