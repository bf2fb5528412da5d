// Takes a live form back to its start, or gives it a new one.
import { NONE } from '../../support/data.js';
import { forgetFindings, setServerFindings } from '../evaluate/findings.js';
import { forgetAnswerHistory, hasOffer } from '../evaluate/options.js';
import type { FieldNode } from '../store/node.js';
import { resetOrigin } from '../store/origin.js';
import { assign, checkValues } from './assign.js';
import { initialOf, startAfresh } from './changes.js';
import { forgetRowsSetAside } from './following.js';
import { forgetAnswersSetAside } from './option-edits.js';
import { forgetInteraction, isTouched } from './interaction.js';
import type { LiveForm } from './live-form.js';

function resetNode(live: LiveForm, node: FieldNode): void {
  if (startAfresh(node) || isTouched(node)) live.transaction.notifyLater(node);
  forgetInteraction(node);
  forgetAnswerHistory(node);
  forgetRowsSetAside(node);
  forgetAnswersSetAside(node);
  setServerFindings(node, NONE);
  if (!live.mayCheck(node)) forgetFindings(node);
  // It may have an option to preselect, and has to know again what its answer was chosen from.
  if ((node.compiled.logic?.source && live.mayLoad) || hasOffer(node)) {
    live.evaluator.schedule(node);
  }
}

export function reset(live: LiveForm, values: unknown): void {
  const { transaction, evaluator } = live;
  const { root } = evaluator;
  if (values !== undefined) checkValues(values);
  transaction.run(() => {
    assign(transaction, root, values ?? initialOf(root), 'default');
    root.each((node) => resetOrigin(node, values !== undefined));
    live.settleRestart();
    transaction.notifyFindingsLater(root);
    root.each((node) => resetNode(live, node));
    transaction.history.clear();
    live.watcher?.wasReset(values !== undefined);
  });
}
