// Lists every issue in the order of the form: those of the nodes, and between them those of the
// plain rows.
import { NONE } from '../../support/data.js';
import { environmentOf } from '../evaluate/environment.js';
import { countsOf, toIssues } from '../evaluate/findings.js';
import { valueOf } from '../evaluate/values.js';
import type { Issue } from '../rules/rule.js';
import { pathOf } from '../store/lookup.js';
import { FieldNode, INACTIVE } from '../store/node.js';
import { faultsOf } from './intake.js';

function addIssues(node: FieldNode, issues: Issue[]): void {
  const { total, findings } = countsOf(node);
  if (node.flags & INACTIVE || !(total || node.compiled.shape)) return;
  for (const issue of toIssues(node, findings)) issues.push(issue);

  const { wording } = environmentOf(node);
  const faults = faultsOf(node) ?? NONE;
  const path = faults.length ? pathOf(node) : '';
  let next = 0;
  const addFaultsBefore = (end: number): void => {
    for (; next < faults.length && faults[next].index < end; next++) {
      const { index, column, finding } = faults[next];
      // A row that has been given a node has been checked again there.
      if (node.slots[index] instanceof FieldNode) continue;
      issues.push(wording.issueAt(column, `${path}/${index}/${column.fragment}`, finding));
    }
  };
  for (const child of node.children()) {
    addFaultsBefore(child.index);
    addIssues(child, issues);
  }
  addFaultsBefore(Infinity);
}

/** The issues of a whole form, with paths into the data that was sent. */
export function allIssues(root: FieldNode): Issue[] {
  const issues: Issue[] = [];
  addIssues(root, issues);
  const toData = issues.length && root.compiled.logic?.codec?.paths?.toData(valueOf(root, 0));
  return toData ? issues.map((issue) => ({ ...issue, path: toData(issue.path) })) : issues;
}
