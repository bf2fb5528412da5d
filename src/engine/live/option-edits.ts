// The edits that new options bring with them.
import { isMissing } from '../../support/data.js';
import { missingOf, preselectionOf } from '../definition/field-values.js';
import { answersOf } from '../evaluate/held-value.js';
import { optionsOf } from '../evaluate/options.js';
import type { OptionList } from '../rules/options.js';
import type { FieldNode } from '../store/node.js';
import type { Transaction } from './transaction.js';
import { write } from './write.js';

/**
 * Clears the answers that were on offer `before` and no longer are. Any other stays, to be
 * reported.
 */
export function clearWithdrawn(
  transaction: Transaction,
  node: FieldNode,
  before: OptionList | undefined,
): void {
  const now = optionsOf(node);
  if (!before || !now) return;
  const answers = answersOf(node);
  const kept = answers.filter((value) => now.offers(value) || !before.offers(value));
  if (kept.length < answers.length) {
    write(transaction, node, kept.length ? kept : missingOf(node.compiled));
  }
}

/** Chooses a field's `preselect` once it is on offer, unless there is an answer. */
export function preselect(transaction: Transaction, node: FieldNode): void {
  const value = preselectionOf(node.compiled, optionsOf(node));
  if (isMissing(value) || !isMissing(node.value)) return;
  write(transaction, node, value);
  // It is as good as a default, and so leaves the form clean.
  if (isMissing(node.initial)) node.startFrom(node.value);
}
