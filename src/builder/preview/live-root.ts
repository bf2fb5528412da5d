// A `<form-root>` that follows a changing spec, for the design view and for the inspector.
import type { LitElement } from 'lit';
import type { FormRoot } from '../../elements/form-root/element.js';
import { isImplicitSubmit } from '../../elements/shared/dom.js';
import {
  defineForm,
  type Form,
  type FormSpec,
  type NodeSpec,
  type Registry,
} from '../../engine/index.js';
import { patchForm } from './patch.js';

/** An element that draws a part of a form. */
export type Drawn = LitElement & { model: { spec: NodeSpec } };

export const isDrawn = (node: unknown): node is Drawn => !!(node as Partial<Drawn>).model?.spec;

export class LiveRoot {
  readonly element: FormRoot = document.createElement('form-root');
  #spec: NodeSpec | undefined;

  constructor() {
    const { element } = this;
    element.view = 'single';
    // It is never submitted, so it has no buttons, and Enter does nothing.
    element.append(Object.assign(document.createElement('span'), { slot: 'actions' }));
    element.addEventListener(
      'keypress',
      (event) => isImplicitSubmit(event) && event.preventDefault(),
      true,
    );
  }

  get form(): Form | undefined {
    return this.element.form;
  }

  /** The elements of its pages, sections and fields, which all stand in its shadow root. */
  get drawn(): Drawn[] {
    return [...(this.element.shadowRoot?.querySelectorAll('[exportparts]') ?? [])].filter(isDrawn);
  }

  /** Draws a new form. The root makes it, so that it is of the same Formloom as the root itself. */
  open(spec: NodeSpec, registry?: Registry): void {
    this.element.model = defineForm(spec as FormSpec, registry);
    this.#spec = spec;
  }

  /** Changes the form that is there. If that cannot be done, it tells so, and one has to be opened. */
  patch(spec: NodeSpec): boolean {
    const { form, element } = this;
    const retitled = form && this.#spec && patchForm(form, this.#spec, spec);
    if (!retitled) return false;
    this.#spec = spec;
    if (!retitled.length) return true;
    const stale = this.drawn.filter(({ model }) => retitled.includes(model as never));
    for (const one of [element, ...stale]) one.requestUpdate();
    return true;
  }
}
