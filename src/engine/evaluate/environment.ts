// What the steps of evaluation may ask of the `Evaluator` that runs them, and what that asks of its
// host.
import type { CompiledField } from '../definition/compiled-field.js';
import type { Registry } from '../definition/registry.js';
import type { Fetch } from '../definition/spec.js';
import type { OptionList } from '../rules/options.js';
import type { Finding } from '../rules/rule.js';
import type { FieldNode, Intake, Tree } from '../store/node.js';
import type { Memo, Signal } from '../store/signal.js';
import type { LoadStates } from './load-states.js';
import type { Tasks } from './tasks.js';
import type { Wording } from './wording.js';

/** All that differs between a live form and `validate`. */
export interface EvaluatorHost {
  /** A live form takes defaults, keeps unknown keys, and loads options that no answer needs yet. */
  readonly isLive: boolean;
  /** Whether sources may be called. */
  readonly mayLoad?: boolean;
  /** Whether rules wait for their `debounce`. */
  readonly debounces?: boolean;
  /** Whether the first values, or those of a reset, are still settling. */
  readonly isStarting?: boolean;
  readonly intake?: Intake;
  /** Whether to check an active node now. The default is yes. */
  mayCheck?(node: FieldNode): boolean;
  /** Async work has scheduled something, so it is time for a flush. */
  onProgress?(): void;
  /** A deferred field has become the field that it loaded. */
  onLoaded?(node: FieldNode): void;
  /** Something other than its value has changed. */
  onChanged?(node: FieldNode): void;
  /** A computed value has changed. */
  onComputed?(node: FieldNode): void;
  /** Its options are no longer those that were on offer when it was answered. */
  onOptionsReplaced?(node: FieldNode, before: OptionList | undefined): void;
  /** The default that it follows has changed. */
  onDefault?(node: FieldNode, value: unknown): void;
  /** The count that a list follows has changed. */
  onCount?(list: FieldNode): void;
  /** It has a new list of options. */
  onOptionsLoaded?(node: FieldNode): void;
  /**
   * Starts the uploads of a file field, and adds their failures. Tells whether any is under way.
   */
  upload?(node: FieldNode, found: Finding[]): boolean;
}

/**
 * Fields whose functions need each other. Unlike a cycle of expressions, it shows only when they
 * run.
 */
export class CycleError extends Error {}

export interface Environment extends Tree {
  readonly host: EvaluatorHost;
  readonly registry: Registry;
  readonly timeZone: string | undefined;
  readonly fetch: Fetch | undefined;
  readonly tasks: Tasks;
  readonly loads: LoadStates;
  readonly wording: Wording;
  /** Changes when fields come or go, for paths that led nowhere. */
  readonly structure: Signal;
  /** Hears what the program's code has thrown. */
  readonly onError: (error: unknown) => void;
  /** A value of the external context. The reader comes to depend on it. */
  readContext(name: string, reader: { track(signal: Signal): void }): unknown;
  optionsOf(node: FieldNode, reader?: Memo): OptionList | undefined;
  /**
   * Has a node gather the findings that others have placed on it, once the flush has settled them
   * all.
   */
  schedulePublish(node: FieldNode): void;
  /** Settles a node whose async work has ended. */
  resettle(node: FieldNode): void;
  /** Builds a node anew, as another field or with another value. */
  rebuild(node: FieldNode, compiled: CompiledField, value: unknown): void;
}

/** The store knows only a part of what its tree can do. */
export const environmentOf = (node: FieldNode): Environment => node.tree as Environment;
