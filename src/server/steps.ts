// The steps of a plain form. They are those of `<form-root>`, by position in place of by object.
import { lineageOf } from '../elements/model/lineage.js';
import type { Field } from '../engine/index.js';
import type { Part } from '../plain/parts.js';
import type { State } from '../plain/state.js';
import type { Scene } from './draw/scene.js';

export type Step = State['step'];

export class Steps {
  /** The pages that are shown, and the review. A form with no pages is step 0. */
  readonly all: Step[];
  readonly #scene: Scene;

  constructor(scene: Scene) {
    const shown = scene.form.pages.flatMap((page, index) => (scene.isShown(page) ? index : []));
    const pages = shown.length && !scene.view.isSingle ? shown : [0];
    this.all = scene.look.review && !scene.view.isSingle ? [...pages, 'review'] : pages;
    this.#scene = scene;
  }

  /** A page that is hidden gives way to the next that is not. */
  get current(): Step {
    const { step = 0 } = this.#scene.view;
    if (this.all.includes(step)) return step;
    return this.all.find((other) => +other > +step) ?? this.all[this.all.length - 1];
  }

  get previous(): Step | undefined {
    return this.all[this.all.indexOf(this.current) - 1];
  }

  get next(): Step | undefined {
    return this.all[this.all.indexOf(this.current) + 1];
  }

  /** What is on no page is drawn with every step but the review. */
  partsOf(step: Step): Part[] {
    const { form, view } = this.#scene;
    const isDrawn = (part: Part): boolean =>
      view.isSingle || !part.traits.isPage || part === form.pages[+step];
    return step === 'review' ? [] : form.root.children.filter(isDrawn);
  }

  /** The step that draws a field. The current one comes first, and has the form's own issues. */
  of(field: Field): Step {
    const [, outermost] = lineageOf(field);
    const steps = [this.current, ...this.all];
    return steps.find((step) => this.partsOf(step).includes(outermost)) ?? this.current;
  }
}
