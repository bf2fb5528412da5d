// Waits for the loads and checks of a live form, and shows what they have found.
import { collectIssues, countsOf, someWithFindings } from '../evaluate/findings.js';
import { ruleRunsOf } from '../evaluate/rules.js';
import { loadsOf } from '../evaluate/settle.js';
import { RULE_FAILED, type Issue } from '../rules/rule.js';
import type { FieldNode } from '../store/node.js';
import type { LiveForm } from './live-form.js';

/** Starts the loads, or retries those that failed. It resolves when all have ended, well or not. */
export async function initialize(live: LiveForm): Promise<void> {
  const { loads } = live.evaluator;
  if (loads.hasFailed) live.notifier.tellState('loading');
  live.transaction.run(() => loads.restartFailed());
  live.startLoading();
  await live.until(() => !loads.isLoading);
}

/** Shows the issues that some parts have now. */
export function reveal(
  { transaction, evaluator, interaction }: LiveForm,
  parts: readonly FieldNode[],
): void {
  transaction.run(() => {
    evaluator.flush();
    for (const part of parts) {
      interaction.reveal(part);
      transaction.notifyFindingsLater(part);
    }
  });
}

/** The cause of a failure may have passed. */
function retryFailures(node: FieldNode): void {
  for (const run of ruleRunsOf(node)) {
    if (run.findings.includes(RULE_FAILED)) run.expire();
  }
  for (const load of loadsOf(node)) {
    if (load.state === 'error') load.restart();
  }
}

/** Gets every check in some parts going, that has rested, failed or waited to be asked. */
function startChecks(live: LiveForm, parts: readonly FieldNode[]): void {
  const { transaction, evaluator, language } = live;
  live.resume();
  transaction.run(() => parts.forEach((part) => someWithFindings(part, retryFailures)));
  if (!language.isLoading) language.load();
  live.startLoading();
  if (live.isManual) {
    transaction.run(() => parts.forEach((part) => part.each((node) => evaluator.schedule(node))));
  }
}

/**
 * Waits for every check in some parts, shows their issues, and calls `result` with no edit in
 * between.
 */
export function conclude<T>(
  live: LiveForm,
  parts: readonly FieldNode[],
  result: (isValid: boolean) => T,
): Promise<T> {
  const isIdle = (): boolean =>
    !live.language.isLoading && !parts.some((part) => countsOf(part).pending);
  return live.evaluator.tasks.hurry(async () => {
    const endCheck = live.beginCheck(parts);
    try {
      startChecks(live, parts);
      // An edit may come in the turn between the end of the wait and this function's going on.
      do await live.until(isIdle);
      while (!isIdle() && !live.isDisposed);
      reveal(live, parts);
      // A disposed form has stopped checking, so it vouches for nothing.
      return result(
        !live.isDisposed && parts.map(countsOf).every(({ errors, pending }) => !errors && !pending),
      );
    } finally {
      endCheck();
    }
  });
}

export function validateParts(
  live: LiveForm,
  nodes: readonly FieldNode[],
): Promise<{ valid: boolean; issues: Issue[] }> {
  const all = new Set<FieldNode | undefined>(nodes);
  const outermost = nodes.filter(({ parent }) => !all.has(parent));
  return conclude(live, outermost, (valid) => ({
    valid,
    issues: outermost.flatMap((node) => collectIssues(node)),
  }));
}
