// On a server nothing is edited, so even a row with faults or absent keys can do without nodes, unless a rule asks for one.
import { checkScalar, toStored } from '../definition/inspect.js';
import type { Issue } from '../rules/rule.js';
import { isRecord, own, put, type Values } from '../support/data.js';
import { issueAt } from '../tree/issues.js';
import { pathOf } from '../tree/locate.js';
import { Node } from '../tree/node.js';

/** The row as it is submitted, with its faults noted on the list; nothing where a cell needs a node. */
export function keepPlain(list: Node, index: number, given: unknown): Values | undefined {
  const { limits } = list.tree;
  const faults = (list.state.faults ??= []);
  if (!isRecord(given) || faults.length > limits.issues) return undefined;
  const row: Values = {};
  for (const def of list.def.children[0].fields) {
    const value = toStored(def, own(given, def.key));
    put(row, def.key, value);
    if (def.shortcut(value, limits.text)) continue;
    const findings = checkScalar(def, value, limits);
    if (!findings) return undefined;
    for (let i = 0; i < findings.length; i++) {
      const finding = findings[i];
      if (finding.path) return undefined;
      faults.push({ index, def, finding });
    }
  }
  return row;
}

/** Every issue in the order of the form: those of the nodes, and between them those of the plain rows. */
export function allIssues(root: Node): Issue[] {
  const issues: Issue[] = [];
  const { tree } = root;
  const visit = (node: Node): void => {
    const { def, tally, slots } = node;
    if (node.inactive || !(tally.count || def.shape)) return;
    const path = tally.findings.length || node.more?.faults ? pathOf(node) : '';
    for (const finding of tally.findings) issues.push(issueAt(tree, def, path, finding));
    const faults = node.more?.faults ?? [];
    let next = 0;
    const addFaultsBefore = (end: number): void => {
      for (; next < faults.length && faults[next].index < end; next++) {
        const { index, def, finding } = faults[next];
        // A row that has been given a node has been checked again there.
        if (!(slots[index] instanceof Node))
          issues.push(issueAt(tree, def, `${path}/${index}/${def.fragment}`, finding));
      }
    };
    const isQuiet = def.shape === 'list' && def.children[0].plain && tally.count === tally.findings.length;
    for (const child of isQuiet ? [] : node.children()) {
      addFaultsBefore(child.index);
      visit(child);
    }
    addFaultsBefore(slots.length);
  };
  visit(root);
  return issues;
}
