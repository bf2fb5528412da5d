import type { ShowIssues } from '../definition/spec.js';
import type { Finding } from '../rules/rule.js';
import { NONE } from '../support/data.js';
import type { Node } from '../tree/node.js';

/** The findings of a node that its `showIssues` strategy lets the person see. The server's always show. */
export function shownFindings(node: Node, fallback: ShowIssues): readonly Finding[] {
  const { more } = node;
  const { findings } = node.tally;
  if (!findings.length) return findings;
  let strategy: ShowIssues | undefined;
  let revealedAt = 0;
  for (let at: Node | undefined = node; at; at = at.up) {
    if (at.parent) strategy ??= at.def.spec.showIssues;
    revealedAt = Math.max(revealedAt, at.more?.revealedAt ?? 0);
  }
  strategy ??= fallback;
  const shown =
    strategy === 'always' ||
    (strategy === 'after-blur' && more?.touched) ||
    revealedAt > (strategy === 'on-submit' ? (more?.editedAt ?? 0) : 0);
  return shown ? findings : (more?.server ?? NONE);
}
