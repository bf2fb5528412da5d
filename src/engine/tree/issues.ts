import type { Def } from '../definition/def.js';
import { fill, localize, translate } from '../messages/catalogue.js';
import { isError, type Finding, type Issue } from '../rules/rule.js';
import { own } from '../support/data.js';
import { someWithFindings } from './findings.js';
import { pathOf } from './locate.js';
import type { Node } from './node.js';
import type { Tree } from './tree.js';

export function labelOf({ spec, parent, key }: Def, locale: string): string {
  const label = localize(spec.label ?? spec.title, locale);
  return label || (!parent ? translate('form', {}, locale)! : parent.many ? labelOf(parent, locale) : key);
}

function wordsOf({ locale, messages, root, onError }: Tree, def: Def, finding: Finding): string {
  const { code, params, kind, message: given } = finding;
  const values = { label: labelOf(def, locale), ...params, ...finding.shown?.(locale) };
  const chosen = finding.worded
    ? given
    : (own(def.spec.messages, code) ?? given ?? own(messages, code) ?? own(root.def.spec.messages, code));
  let message: string | undefined;
  try {
    if (chosen)
      message = typeof chosen === 'function' ? chosen(values) : fill(localize(chosen, locale), values, locale);
  } catch (error) {
    onError(error);
  }
  message ||= (kind && translate(`${code}.${kind}`, values, locale)) || translate(code, values, locale);
  return message ?? translate('invalid', values, locale)!;
}

function isSameFault(a: Finding, b: Finding): boolean {
  if (a.kind !== b.kind || a.message !== b.message || a.worded !== b.worded) return false;
  for (const name in a.params) if (a.params[name] !== b.params?.[name]) return false;
  for (const name in b.params) if (a.params?.[name] === undefined) return false;
  return true;
}

/** Turns findings into issues. The rows of a table mostly repeat a few faults, so it keeps each column's last words. */
export function issueWriter(tree: Tree): (def: Def, path: string, finding: Finding) => Issue {
  const said = new Map<Def, Map<string, { finding: Finding; message: string }>>();
  return (def, path, finding) => {
    const { code, params } = finding;
    let column = said.get(def);
    if (!column) said.set(def, (column = new Map()));
    let last = column.get(code);
    if (!last || !isSameFault(last.finding, finding))
      column.set(code, (last = { finding, message: wordsOf(tree, def, finding) }));
    const { message } = last;
    const severity = isError(finding) ? 'error' : 'warning';
    return params ? { path, code, message, severity, params } : { path, code, message, severity };
  };
}

export const toIssue = (node: Node, finding: Finding): Issue => issueWriter(node.tree)(node.def, pathOf(node), finding);

/** The issues of a node and all below it. `pick` may narrow each node's findings. */
export function collectIssues(from: Node, pick = (node: Node) => node.tally.findings, limit = Infinity): Issue[] {
  const issues: Issue[] = [];
  const write = issueWriter(from.tree);
  someWithFindings(from, (node) => pick(node).some((one) => issues.push(write(node.def, pathOf(node), one)) >= limit));
  return issues;
}
