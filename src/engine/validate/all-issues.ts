import type { Issue } from '../rules/rule.js';
import { NONE } from '../support/data.js';
import { issueAt } from '../tree/issues.js';
import { pathOf } from '../tree/locate.js';
import { Node } from '../tree/node.js';
import type { Fault } from '../tree/more.js';
import { valueOf } from '../tree/read.js';

const inOrder = (a: Fault, b: Fault): number => a.index - b.index || a.def.slot - b.def.slot;

/** Adds the faults from `next` on that are in rows before `end`. Gives the place of the first that is left. */
function addFaults(issues: Issue[], list: Node, faults: readonly Fault[], next: number, end: number): number {
  const path = pathOf(list);
  for (; next < faults.length && faults[next].index < end; next++) {
    const { index, def, finding } = faults[next];
    // A row that has been given a node has been checked again there.
    if (list.more!.allPlain || !(list.slots[index] instanceof Node))
      issues.push(issueAt(list.tree, def, `${path}/${index}/${def.fragment}`, finding));
  }
  return next;
}

/** Every issue in the order of the form: those of the nodes, and between them those of the plain rows. */
function addIssues(node: Node, issues: Issue[]): Issue[] {
  const { def, tally, tree } = node;
  if (node.inactive || !(tally.count || def.shape)) return issues;
  for (const finding of tally.findings) issues.push(issueAt(tree, def, pathOf(node), finding));
  const faults = node.more?.faults?.sort(inOrder) ?? NONE;
  let next = 0;
  for (const child of node.children()) {
    if (next < faults.length) next = addFaults(issues, node, faults, next, child.index);
    addIssues(child, issues);
  }
  if (next < faults.length) addFaults(issues, node, faults, next, node.slots.length);
  return issues;
}

/** The issues of a whole form, with paths into the data that was sent. */
export function allIssues(root: Node): Issue[] {
  const issues = addIssues(root, []);
  const toData = issues.length && root.def.logic?.codec?.paths?.toData(valueOf(root, 0));
  return toData ? issues.map((issue) => ({ ...issue, path: toData(issue.path) })) : issues;
}
