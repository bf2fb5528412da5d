import type { Def } from '../definition/def.js';
import { catalogueEdition, fill, localize, translate, type Message } from '../messages/catalogue.js';
import { isError, type Finding, type Issue } from '../rules/rule.js';
import { own } from '../support/data.js';
import { someWithFindings } from './findings.js';
import { pathOf } from './locate.js';
import type { Node } from './node.js';
import type { Tree } from './tree.js';

export interface Said {
  finding: Finding;
  message: string;
  edition: number;
  locale: string;
}

export function labelOf({ spec, parent, key }: Def, locale: string): string {
  const label = localize(spec.label ?? spec.title, locale);
  return label || (!parent ? translate('form', {}, locale)! : parent.many ? labelOf(parent, locale) : key);
}

/** The message that the definition or the options give for a finding, in place of the catalogue's. */
const chosenFor = ({ messages, root }: Tree, def: Def, { code, worded, message }: Finding): Message | undefined =>
  worded
    ? message
    : (own(def.spec.messages, code) ?? message ?? own(messages, code) ?? own(root.def.spec.messages, code));

function wordsOf({ locale, onError }: Tree, def: Def, finding: Finding, chosen: Message | undefined): string {
  const { code, params, kind } = finding;
  const values = { label: labelOf(def, locale), ...params, ...finding.shown?.(locale) };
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

/** Each keystroke in a field, and each row of a column, mostly repeats a fault; so the last words for each code are kept. */
export function issueAt(tree: Tree, def: Def, path: string, finding: Finding): Issue {
  const { code, params } = finding;
  let said = tree.said.get(def);
  if (!said) tree.said.set(def, (said = new Map()));
  let last = said.get(code);
  if (
    !last ||
    last.edition !== catalogueEdition ||
    last.locale !== tree.locale ||
    !isSameFault(last.finding, finding)
  ) {
    const chosen = chosenFor(tree, def, finding);
    last = { finding, message: wordsOf(tree, def, finding, chosen), edition: catalogueEdition, locale: tree.locale };
    // A function may answer differently each time.
    if (typeof chosen !== 'function') said.set(code, last);
  }
  const { message } = last;
  const severity = isError(finding) ? 'error' : 'warning';
  return params ? { path, code, message, severity, params } : { path, code, message, severity };
}

export const toIssue = (node: Node, finding: Finding): Issue => issueAt(node.tree, node.def, pathOf(node), finding);

/** The issues of a node and all below it. `pick` may narrow each node's findings. */
export function collectIssues(from: Node, pick = (node: Node) => node.tally.findings, limit = Infinity): Issue[] {
  const issues: Issue[] = [];
  someWithFindings(from, (node) => pick(node).some((one) => issues.push(toIssue(node, one)) >= limit));
  return issues;
}
