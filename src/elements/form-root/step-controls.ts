// Loads the controls of a step side by side, so that its fields appear together and nothing jumps.
import { compiledOf } from '../../engine/api/snapshot.js';
import type { CompiledField } from '../../engine/definition/compiled-field.js';
import { own } from '../../support/data.js';
import { allOf } from '../../support/lazy.js';
import type { Renderers } from '../model/context.js';
import { loadControl } from '../shared/late-tags.js';
import type { Flow } from './flow.js';

export class StepControls {
  /** A field says so itself where its control has failed to load, so each step is tried once. */
  readonly #loads = new WeakMap<object, Promise<unknown> | undefined>();

  load({ form, current }: Flow, renderers: Renderers | undefined): Promise<unknown> | undefined {
    if (current === 'review') return undefined;
    const step = current ?? form;
    if (!this.#loads.has(step)) {
      const loads: unknown[] = [];
      const load = ({ spec, type }: CompiledField): void => {
        if (!own(renderers, spec.type)) loads.push(loadControl(spec.type, type));
      };
      for (const part of compiledOf(form.root).children) {
        if (!part.type.isPage || !current || part.spec === current.spec) part.each(load);
      }
      const end = (): unknown => this.#loads.set(step, undefined);
      this.#loads.set(step, allOf(...loads)?.then(end, end));
    }
    return this.#loads.get(step);
  }
}
