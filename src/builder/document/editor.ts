// The definition that is being edited: its versions, what is selected, and undo.
import type { Registry } from '../../engine/definition/registry.js';
import type { NodeSpec } from '../../engine/definition/spec.js';
import { same, type Values } from '../../support/data.js';
import { checkedCopyOf, identify } from './identity.js';
import { Outline, type Entry } from './outline.js';

const MAX_STEPS = 500;

/** Makes the next version from one, and from the entry that is selected in it. */
export type Edit = (outline: Outline, selected: Entry) => Outline;

export interface EditOptions {
  /** The id of what to select afterwards. */
  select?: number;
  /**
   * Names a run of typing. Each edit of a run replaces the one before, so the run is one step to
   * undo, and nothing is left of the states that the text has passed through.
   */
  run?: string;
}

export interface EditorListener {
  /** The definition has been edited. */
  edited(): void;
  /** Anything has changed. */
  changed(): void;
}

interface Version {
  spec: NodeSpec;
  selectedId: number;
}

export class Editor {
  #outline = new Outline(identify({ formloom: 1, children: [] }), {});
  #selectedId = this.#outline.root.id;
  #past: Version[] = [];
  #future: Version[] = [];
  #run: { name: string; start: Outline } | undefined;
  readonly #listener: EditorListener;

  constructor(listener: EditorListener) {
    this.#listener = listener;
  }

  get outline(): Outline {
    return this.#outline;
  }

  get selected(): Entry {
    return this.#outline.at(this.#selectedId);
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Starts afresh with a copy of a definition. It throws for one that is too large. */
  open(spec: Values): void {
    this.#outline = this.#outline.of(identify(checkedCopyOf(spec)));
    this.#past = [];
    this.#future = [];
    this.select(this.#outline.root.id);
  }

  setRegistry(registry: Registry): void {
    this.#outline = new Outline(this.#outline.spec, registry);
    this.endRun();
    this.#listener.changed();
  }

  select(id: number): void {
    if (id === this.#selectedId) return;
    this.#selectedId = id;
    this.endRun();
    this.#listener.changed();
  }

  endRun(): void {
    this.#run = undefined;
  }

  /** An edit that throws changes nothing. */
  change(edit: Edit, { select, run }: EditOptions = {}): void {
    const last = this.#outline;
    const ongoing = run !== undefined && run === this.#run?.name ? this.#run : undefined;
    const start = ongoing?.start ?? last;
    const made = edit(start, start.at(this.#selectedId));
    const next = same(made.spec, start.spec) ? start : made;

    const hasStep = start !== last;
    if (hasStep && next === start) this.#past.pop();
    if (!hasStep && next !== start) {
      this.#past = [...this.#past.slice(1 - MAX_STEPS), this.#version];
      this.#future = [];
    }
    this.#run = run === undefined ? undefined : { name: run, start };
    this.#outline = next;
    this.#selectedId = select ?? this.#selectedId;
    if (!same(next.spec, last.spec)) this.#listener.edited();
    this.#listener.changed();
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  get #version(): Version {
    return { spec: this.#outline.spec, selectedId: this.#selectedId };
  }

  #travel(from: Version[], to: Version[]): void {
    const version = from.pop();
    if (!version) return;
    to.push(this.#version);
    this.endRun();
    this.#outline = this.#outline.of(version.spec);
    this.#selectedId = version.selectedId;
    this.#listener.edited();
    this.#listener.changed();
  }
}
