// The states of a field, as an element's custom states and as the names that its CSS parts carry.
import type { Field } from '../../engine/index.js';
import { isError } from '../../engine/rules/rule.js';
import { isMissing } from '../../support/data.js';
import { holdsFields } from '../container/contents.js';
import { namesOf } from '../shared/parts.js';

export type States = Record<string, boolean>;

export function statesOf(field: Field): States {
  const { hidden, disabled, required, readonly, touched, pending, shownIssues } = field;
  // For a table, `empty` and `dirty` would cost its whole length at each keystroke.
  const isLeaf = !holdsFields(field);
  return {
    hidden,
    disabled,
    required,
    readonly,
    touched,
    pending,
    empty: isLeaf && isMissing(field.plainValue),
    dirty: isLeaf && field.dirty,
    selected: field.traits.asks === 'on' && field.plainValue === true,
    invalid: shownIssues.some(isError),
    warning: !shownIssues.every(isError),
  };
}

/** Whether there is nothing in it to see. Text that cannot be read is something, but no value. */
function looksEmpty(field: Field): boolean {
  const { spec, traits } = field;
  if (traits.shape === 'list') return !field.rowIds.length;
  if (traits.shape === 'group') return !!spec.nullable && field.plainValue === null;
  return isMissing(field.plainValue) && field.text === undefined;
}

/** The `is-` names for a field that is in some states. */
export function statePartsOf(field: Field, states: States): string[] {
  const empty = looksEmpty(field);
  const shown = { ...states, hidden: false, empty, filled: !empty };
  return namesOf(shown).map((name) => `is-${name}`);
}
