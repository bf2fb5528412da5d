// The edits that new options bring with them.
import { isMissing, same } from '../../support/data.js';
import { missingOf, preselectionOf } from '../definition/field-values.js';
import { answersOf } from '../evaluate/held-value.js';
import { hasOffer, optionsOf } from '../evaluate/options.js';
import type { OptionList } from '../rules/options.js';
import { NodeState } from '../store/node-state.js';
import type { FieldNode } from '../store/node.js';
import type { Transaction } from './transaction.js';
import { write } from './write.js';

/** An answer that lost options to the person's edit of another field, and what was left of it. */
const setAside = new NodeState<{ whole: readonly unknown[]; left: readonly unknown[] }>();

export const forgetAnswersSetAside = (node: FieldNode): void => setAside.set(node, undefined);

/** Whether one text is the other with something typed into it. */
function isRetyped(one: unknown, other: unknown): boolean {
  if (typeof one !== 'string' || typeof other !== 'string') return false;
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  let start = 0;
  while (start < short.length && short[start] === long[start]) start++;
  return long.endsWith(short.slice(start));
}

/** What an option that comes from a typed answer is called, now that the answer has been edited. */
function renamed(value: unknown, before: OptionList, now: OptionList): unknown {
  const place = before.items.findIndex((option) => option.value === value);
  const next = now.items.length === before.items.length && now.items[place]?.value;
  return isRetyped(value, next) && !before.offers(next) && !now.offers(value) ? next : value;
}

/**
 * Clears the answers that were on offer `before` and no longer are. Any other stays, to be
 * reported. On the way from 40 to 41 one types a 4, so what the person's own edit has withdrawn
 * comes back with its option.
 */
export function clearWithdrawn(
  transaction: Transaction,
  node: FieldNode,
  before: OptionList | undefined,
): void {
  const now = optionsOf(node);
  if (!before || !now) return;
  const answers = answersOf(node);
  const isForgiving = hasOffer(node) && transaction.isByPerson;
  const last = setAside.get(node);
  let whole = isForgiving && last && same(last.left, answers) ? last.whole : answers;
  if (isForgiving && node.compiled.logic?.optionsFrom) {
    whole = whole.map((value) => renamed(value, before, now));
  }
  const wasNeverOffered = (value: unknown): boolean =>
    answers.includes(value) && !before.offers(value);
  const left = whole.filter((value) => now.offers(value) || wasNeverOffered(value));
  setAside.set(node, isForgiving && left.length < whole.length ? { whole, left } : undefined);
  if (same(left, answers)) return;
  const missing = missingOf(node.compiled);
  write(transaction, node, Array.isArray(missing) ? left : (left[0] ?? missing));
}

/** Chooses a field's `preselect` once it is on offer, unless there is an answer. */
export function preselect(transaction: Transaction, node: FieldNode): void {
  const value = preselectionOf(node.compiled, optionsOf(node));
  if (isMissing(value) || !isMissing(node.value)) return;
  write(transaction, node, value);
  // It is as good as a default, and so leaves the form clean.
  if (isMissing(node.initial)) node.startFrom(node.value);
}
