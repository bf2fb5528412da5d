// Loads the controls of a step side by side, and tells which fields have to wait for them.
import { compiledOf } from '../../engine/api/snapshot.js';
import type { CompiledField } from '../../engine/definition/compiled-field.js';
import { own } from '../../support/data.js';
import type { Renderers } from '../model/context.js';
import { loadControl } from '../shared/late-tags.js';
import type { Flow } from './flow.js';

/** The controls that are on their way. */
export interface Arrival {
  /** It never rejects: a field says so itself where its control has failed to load. */
  done: Promise<unknown>;
  /** The first field that has no control yet, and all after it, which it would push down. */
  awaited: ReadonlySet<CompiledField>;
}

export class StepControls {
  /** Each step is tried once. */
  readonly #arrivals = new WeakMap<object, Arrival | undefined>();
  readonly #onArrival: () => void;

  constructor(onArrival: () => void) {
    this.#onArrival = onArrival;
  }

  /** Starts to load what the current step lacks. Gives nothing if it can be drawn whole. */
  load({ form, current }: Flow, renderers: Renderers | undefined): Arrival | undefined {
    if (current === 'review') return undefined;
    const step = current ?? form;
    if (this.#arrivals.has(step)) return this.#arrivals.get(step);

    const loads: Promise<unknown>[] = [];
    const awaited = new Set<CompiledField>();
    const load = ({ spec, type }: CompiledField): void => {
      const loading = !own(renderers, spec.type) && loadControl(spec.type, type);
      if (loading) loads.push(loading);
    };
    const visit = (part: CompiledField): void => {
      if (part.hasValue || !part.children.length) part.each(load);
      if (loads.length) awaited.add(part);
      if (!part.hasValue) part.children.forEach(visit);
    };
    for (const part of compiledOf(form.root).children) {
      const isElsewhere = part.type.isPage && current && part.spec !== current.spec;
      if (!isElsewhere) visit(part);
    }

    const end = (): void => {
      this.#arrivals.set(step, undefined);
      this.#onArrival();
    };
    const arrival = loads.length
      ? { done: Promise.allSettled(loads).then(end), awaited }
      : undefined;
    this.#arrivals.set(step, arrival);
    return arrival;
  }
}
