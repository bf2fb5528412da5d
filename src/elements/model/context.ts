// What an element is told by those around it: by the container that draws it, or by `<form-root>`.
import type { Form } from '../../engine/index.js';

export type FieldLayout = 'stacked' | 'horizontal' | 'inline';

/** Which fields have their label marked. */
export type Mark = 'required' | 'optional' | 'none';

/** The tag that draws a type of field in place of the built-in one. */
export type Renderers = Readonly<Record<string, string>>;

/** What the outermost container tells everything that it draws. */
export interface Drawing {
  readonly layout: FieldLayout | undefined;
  readonly mark?: Mark;
  readonly renderers: Renderers | undefined;
  /** The slots that the page has filled. */
  readonly slots: ReadonlySet<string>;
  /** The parts that are not drawn yet, since a control is on its way. */
  readonly awaited?: ReadonlySet<object>;
}

/** What `<form-root>` offers to the elements that a page puts inside it. */
export interface RootContext extends Omit<Drawing, 'slots' | 'awaited'> {
  readonly form: Form | undefined;
}
