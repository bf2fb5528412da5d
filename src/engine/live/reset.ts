// Takes a live form back to its start, or gives it a new one.
import { NONE } from '../../support/data.js';
import { forgetFindings, setServerFindings } from '../evaluate/findings.js';
import { forgetAnswerHistory } from '../evaluate/options.js';
import type { FieldNode } from '../store/node.js';
import { assign, checkValues } from './assign.js';
import { initialOf, startAfresh } from './changes.js';
import { forgetInteraction, isTouched } from './interaction.js';
import type { LiveForm } from './live-form.js';

function resetNode(live: LiveForm, node: FieldNode): void {
  if (startAfresh(node) || isTouched(node)) live.transaction.notifyLater(node);
  forgetInteraction(node);
  forgetAnswerHistory(node);
  setServerFindings(node, NONE);
  if (!live.mayCheck(node)) forgetFindings(node);
  // It may have an option to preselect.
  if (node.compiled.logic?.source && live.mayLoad) live.evaluator.schedule(node);
}

export function reset(live: LiveForm, values: unknown): void {
  const { transaction, evaluator } = live;
  const { root } = evaluator;
  if (values !== undefined) checkValues(values);
  transaction.run(() => {
    assign(transaction, root, values ?? initialOf(root), 'default');
    evaluator.flush();
    transaction.notifyFindingsLater(root);
    root.each((node) => resetNode(live, node));
    transaction.history.clear();
    live.watcher?.wasReset(values !== undefined);
  });
}
