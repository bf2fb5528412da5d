// Makes each change to a live form one whole: edit, settle, run actions, end the undo step, tell
// listeners.

import { clearServerFindingsAround, someWithFindings } from '../evaluate/findings.js';
import { pathOf } from '../store/lookup.js';
import type { FieldNode } from '../store/node.js';
import type { ChangeSource } from './events.js';
import { History } from './history.js';
import { markEditedByPerson, type Interaction } from './interaction.js';

/** A change of value, with the change whose action or listener made it. */
export interface Edit {
  node: FieldNode;
  source: ChangeSource;
  cause: Edit | undefined;
  /** What its chain of causes has cost: 1 for each edit, and more for each listener. */
  cost: number;
}

/** What a transaction has done. */
export interface Outcome {
  edits: readonly Edit[];
  /** Every node of which anything may read differently now. */
  changed: ReadonlySet<FieldNode>;
  /** Who has edited; the person, if both have. */
  editor: ChangeSource | undefined;
}

/** The part of the evaluator that a transaction drives. */
interface Settling {
  readonly isFlushing: boolean;
  flush(): void;
  takeCycle(): Error | undefined;
}

interface TransactionHost {
  runActions(node: FieldNode, source: ChangeSource): void;
  onCommit(outcome: Outcome): void;
}

const MAX_COST = 1000;
/**
 * A listener's edit is a transaction inside this one, and so takes far more of the stack than an
 * action's.
 */
const LISTENER_COST = 20;

function loopError(edit: Edit): Error {
  const paths = new Set<string>();
  // Only the later half of the chain is surely inside the loop.
  for (let at: Edit | undefined = edit; at && at.cost > MAX_COST / 2; at = at.cause) {
    paths.add(pathOf(at.node));
  }
  return new Error(
    `A loop of actions or listeners keeps changing ${[...paths].sort().slice(0, 20).join(', ')}`,
  );
}

export class Transaction {
  readonly history = new History();
  readonly #evaluator: Settling;
  readonly #interaction: Interaction;
  readonly #host: TransactionHost;
  #isClosed = false;

  /** How many calls of `run` are under way. The outermost commits. */
  #nesting = 0;
  #source: ChangeSource = 'program';
  /** The edit whose actions or listeners are running. */
  #cause: Edit | undefined;
  #typedIn: FieldNode | undefined;
  #joinsLastStep = false;
  #hasReplayed = false;
  #edits: Edit[] = [];
  #editor: ChangeSource | undefined;
  #changed = new Set<FieldNode>();
  /** The lists whose rows have moved. */
  readonly #shifted = new Set<FieldNode>();
  readonly #followUps: (() => void)[] = [];

  constructor(evaluator: Settling, interaction: Interaction, host: TransactionHost) {
    this.#evaluator = evaluator;
    this.#interaction = interaction;
    this.#host = host;
  }

  /**
   * Runs `change` as one transaction, or as part of the one under way.
   * @param typedIn - The field, if the change is a keystroke in it.
   */
  run<T>(change: () => T, source: ChangeSource = 'program', typedIn?: FieldNode): T {
    const outerSource = this.#source;
    this.#source = source;
    if (!this.#nesting) this.#typedIn = typedIn;
    this.#nesting++;
    try {
      return change();
    } finally {
      this.#source = outerSource;
      if (this.#nesting > 1 || this.#evaluator.isFlushing) this.#nesting--;
      else this.#commit();
    }
  }

  /** Makes a change that is the consequence of an earlier one, once the tree has settled. */
  follow(change: () => void): void {
    this.run(() => this.#followUps.push(change));
  }

  /** Whether it holds an undo or a redo, which brings the consequences of its step with it. */
  get hasReplayed(): boolean {
    return this.#hasReplayed;
  }

  /** Whether the person has made one of its edits. */
  get isByPerson(): boolean {
    return this.#editor === 'user';
  }

  /** Makes the next transaction part of the last undo step. */
  joinLastStep(): void {
    this.#joinsLastStep = true;
  }

  /** From now on nothing is settled or told. */
  close(): void {
    this.#isClosed = true;
  }

  /** Calls a node's subscribers when the transaction commits. */
  notifyLater(node: FieldNode): void {
    this.#changed.add(node);
  }

  /** The same, for all around it too. */
  notifyUpwardsLater(node: FieldNode): void {
    for (let at: FieldNode | undefined = node; at; at = at.layoutParent) this.#changed.add(at);
  }

  /** For when the words, the paths or the visibility of findings may have changed. */
  notifyFindingsLater(within: FieldNode): void {
    someWithFindings(within, (node) => this.notifyUpwardsLater(node));
  }

  markRowsShifted(list: FieldNode): void {
    this.#shifted.add(list);
  }

  /** Without `hasNewValue`, only its text or its structure has changed. */
  markEdited(node: FieldNode, hasNewValue: boolean, source = this.#source): void {
    this.notifyUpwardsLater(node);
    this.#interaction.markEdited(node);
    // Undo is told as the program's edit, but it moves the person's answers.
    if (source === 'user' || this.history.isReplaying) {
      markEditedByPerson(node);
      this.#editor = 'user';
    }
    this.#editor ??= 'program';
    this.#hasReplayed ||= this.history.isReplaying;
    if (!hasNewValue) return;
    clearServerFindingsAround(node);
    const cause = this.#cause;
    this.#edits.push({ node, source, cause, cost: (cause?.cost ?? 0) + 1 });
  }

  #commit(): void {
    const outerCause = this.#cause;
    const edits = this.#edits;
    // A transaction that begins with no edit holds only consequences, such as those of a load.
    const joinsLastStep = (this.#joinsLastStep || !edits.length) && !this.#typedIn;
    let loop: Error | undefined;
    this.#joinsLastStep = false;
    try {
      if (this.#isClosed) return;
      loop = this.#settle();
    } finally {
      this.history.endStep(this.#typedIn, joinsLastStep);
      this.#edits = [];
      this.#hasReplayed = false;
      this.#nesting--;
    }

    const cycle = this.#evaluator.takeCycle();
    const error = loop ?? cycle;
    this.#cause = edits.at(-1) ?? outerCause;
    if (this.#cause) this.#cause.cost += LISTENER_COST;
    // To tell the listeners of a loop from inside it would only go round again.
    if (!error || !outerCause) this.#tell(edits);
    this.#cause = outerCause;
    if (error) throw error;
  }

  /**
   * Settles, runs actions and makes follow-ups, until none has more to do. Gives an error where
   * that never ends.
   */
  #settle(): Error | undefined {
    let done = 0;
    for (;;) {
      this.#evaluator.flush();
      const edit = this.#edits[done];
      if (edit) {
        if (edit.cost > MAX_COST) return loopError(edit);
        done++;
        this.#cause = edit;
        this.#host.runActions(edit.node, edit.source);
      } else if (this.#followUps.length) {
        for (const change of this.#followUps.splice(0)) change();
      } else {
        return undefined;
      }
    }
  }

  #tell(edits: Edit[]): void {
    if (this.#shifted.size) {
      for (const list of this.#shifted) this.notifyFindingsLater(list);
      this.#shifted.clear();
    }
    const outcome = { edits, changed: this.#changed, editor: this.#editor };
    this.#changed = new Set();
    this.#editor = undefined;
    this.#host.onCommit(outcome);
  }
}
