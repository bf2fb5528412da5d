// What a form that travels in HTML needs of the engine. It goes by the form's own shape and paths,
// whatever a codec makes of them.
import { own, type Values } from '../../support/data.js';
import { ACTIVE, COPY, SHAPED, valueOf } from '../evaluate/values.js';
import { assign } from '../live/assign.js';
import { isEditedByPerson } from '../live/interaction.js';
import type { Issue } from '../rules/rule.js';
import { nearest } from '../store/lookup.js';
import { originOfValue } from '../store/origin.js';
import type { FieldModel } from './field.js';
import type { Field, Form } from './model.js';

const rootOf = (form: Form): FieldModel => form.root as Field as FieldModel;

/** Gives every field its value. One that is left out takes its default, and follows that. */
export function refill(form: Form, values: Values): void {
  const { node, owner } = rootOf(form);
  const { transaction } = owner.live;
  transaction.run(() => {
    for (const { key, slot } of node.compiled.fields) {
      assign(transaction, node.child(slot), own(values, key), 'default');
    }
  });
  transaction.history.clear();
}

/** Whether its value is that of a default which it still follows. */
export function isFollowing(field: Field): boolean {
  const { node } = field as FieldModel;
  return !!node.compiled.logic?.default && !originOfValue(node)?.isGiven && !isEditedByPerson(node);
}

/** What a submit would send. */
export const dataOf = (form: Form): Values =>
  valueOf(rootOf(form).owner.live.root, ACTIVE | SHAPED | COPY) as Values;

/** As `setIssues`, for issues with the paths of fields. */
export function placeIssues(form: Form, issues: readonly Issue[]): void {
  const { node, owner } = rootOf(form);
  owner.submission.setIssues(issues, (path) => nearest(node, path));
}
