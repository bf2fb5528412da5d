// The tags that `formloom` does not define as it loads. A page may have its own by these names, and
// most forms need none of them, so each is defined when it first has to be drawn.
import { TYPES } from '../../engine/definition/built-in-types.js';
import type { FieldType } from '../../engine/index.js';
import { own } from '../../support/data.js';
import type { Lazy } from '../../support/lazy.js';

export type LateControls = Readonly<Record<string, Pick<Lazy<unknown>, 'load'>>>;

let controls: LateControls = {};

/** Takes the loader of each such control, by its type. */
export function setLateControls(given: LateControls): void {
  controls = { ...controls, ...given };
}

/**
 * Starts to define the control of a type, and gives nothing if there is no need. A registry's type
 * of the same name waits for the program's own element.
 */
export function loadControl(name: string, type: FieldType): Promise<unknown> | undefined {
  if (type !== own(TYPES, name) || customElements.get(`form-field-${name}`)) return undefined;
  return own(controls, name)?.load();
}
