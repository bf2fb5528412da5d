// Tells the program what a transaction has done: each field's subscribers first, and then the
// form's events.
import { NONE } from '../../support/data.js';
import { sameFindings, someWithFindings, toIssues } from '../evaluate/findings.js';
import type { LoadState } from '../evaluate/load-states.js';
import { DECODED, valueOf } from '../evaluate/values.js';
import type { Finding } from '../rules/rule.js';
import { pathOf } from '../store/lookup.js';
import { NodeState } from '../store/node-state.js';
import { REMOVED, type FieldNode } from '../store/node.js';
import { Listeners, type AllEvents, type Listener } from './events.js';
import type { Interaction } from './interaction.js';
import type { Edit, Outcome } from './transaction.js';

/** What is told of the form as a whole when it changes. */
interface Status {
  readonly loadState: LoadState;
  readonly isValid: boolean;
}

/** The findings that a node was last said to show. */
const lastShown = new NodeState<readonly Finding[]>();

export class Notifier {
  readonly #listeners = new Map<keyof AllEvents, Listeners<never>>();
  readonly #status: Status;
  readonly #interaction: Interaction;
  readonly #onError: (error: unknown) => void;
  #lastState: LoadState | undefined;
  #wasValid: boolean | undefined;

  constructor(status: Status, interaction: Interaction, onError: (error: unknown) => void) {
    this.#status = status;
    this.#interaction = interaction;
    this.#onError = onError;
  }

  /** Notes the first state, so that only changes from it are told. */
  begin(root: FieldNode): void {
    someWithFindings(root, (node) => this.#tellShown(node));
    this.#tellStatus();
  }

  on<Name extends keyof AllEvents>(name: Name, listener: Listener<AllEvents[Name]>): () => void {
    const listeners = this.#listeners.get(name) ?? new Listeners();
    this.#listeners.set(name, listeners);
    return listeners.add(listener);
  }

  emit<Name extends keyof AllEvents>(name: Name, detail?: AllEvents[Name]): void {
    this.#listeners.get(name)?.call(detail as never, this.#onError);
  }

  tell({ changed, edits }: Outcome): void {
    for (const node of changed) node.part?.notify();
    if (this.#isHeard('change')) this.#tellEdits(edits);
    for (const node of changed) this.#tellShown(node);
    this.#tellStatus();
    this.emit('update');
  }

  tellState(state: LoadState): void {
    if (state === this.#lastState) return;
    this.#lastState = state;
    this.emit('state', { state });
  }

  /** Emits a last `update` and `dispose`, and drops the listeners. */
  close(): void {
    this.emit('update');
    this.emit('dispose');
    this.#listeners.clear();
  }

  #isHeard(name: keyof AllEvents): boolean {
    return this.#listeners.get(name)?.isEmpty === false;
  }

  /** A field that was edited several times is told of once. */
  #tellEdits(edits: readonly Edit[]): void {
    for (const [node, source] of new Map(edits.map((edit) => [edit.node, edit.source]))) {
      if (!(node.flags & REMOVED)) {
        this.emit('change', { path: pathOf(node), value: valueOf(node, DECODED), source });
      }
    }
  }

  #tellShown(node: FieldNode): void {
    const shown = this.#interaction.shownFindings(node);
    if (sameFindings(shown, lastShown.get(node) ?? NONE)) return;
    lastShown.set(node, shown);
    if (!this.#isHeard('field-validation') || node.flags & REMOVED) return;
    this.emit('field-validation', { path: pathOf(node), issues: toIssues(node, shown) });
  }

  #tellStatus(): void {
    this.tellState(this.#status.loadState);
    const valid = this.#status.isValid;
    if (valid === this.#wasValid) return;
    this.#wasValid = valid;
    this.emit('form-validation', { valid });
  }
}
