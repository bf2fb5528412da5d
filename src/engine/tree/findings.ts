import { fill, localize, translate } from '../messages/catalogue.js';
import { Path } from '../path/path.js';
import { isError, type Finding, type Issue } from '../rules/rule.js';
import { NONE, own, same } from '../support/data.js';
import { originOf, pathOf, step } from './locate.js';
import { INACTIVE, type Node } from './node.js';
import { inactivity } from './read.js';

const NOT_UNIQUE: Finding = { code: 'notUnique' };
const UNUSABLE = ['wrongType', 'badInput', 'tooLarge'];

export const sameFindings = (a: readonly Finding[], b: readonly Finding[]): boolean =>
  a.length === b.length &&
  a.every((one, i) => {
    const other = b[i];
    const words = ({ message }: Finding): unknown => (typeof message === 'function' ? message : (message ?? ''));
    return (
      one.code === other.code &&
      one.kind === other.kind &&
      isError(one) === isError(other) &&
      same(one.params, other.params) &&
      same(words(one), words(other))
    );
  });

/** Gathers a node's findings from wherever they came, and keeps the counts around it current. */
export function publish(node: Node, waiting = !!node.more?.waiting): void {
  const { more, findings: before } = node;
  let after: readonly Finding[] = NONE;
  if (more && !(node.flags & INACTIVE)) {
    after = more.own ?? NONE;
    if (more.duplicate) after = [...after, NOT_UNIQUE];
    // Sorted by sender, so that the order does not depend on which rule happened to run last.
    const senders = more.received && [...more.received].sort(([a], [b]) => pathOf(b).localeCompare(pathOf(a)));
    // A rule elsewhere may repeat what the field has said, and sees a value that is unusable as missing.
    const said = (senders ? after : NONE)
      .filter(isError)
      .flatMap(({ code }) => (UNUSABLE.includes(code) ? [code, 'valueMissing'] : code));
    const isNews = ({ code, message }: Finding): boolean => !!message || !said.includes(code);
    for (const [, findings] of senders ?? NONE) after = after.concat(findings.filter(isNews));
    if (more.server) after = after.concat(more.server);
  }
  const busy = +waiting - +!!more?.waiting;
  if (busy) node.state.waiting = waiting;
  else if (sameFindings(before, after)) return;

  node.findings = after;
  const errors = after.filter(isError).length - before.filter(isError).length;
  for (let at: Node | undefined = node; at; at = at.up) {
    at.count += after.length - before.length;
    at.errors += errors;
    at.busy += busy;
    node.tree.live?.changed(at);
  }
}

/** The field that a path points to, or failing that the last one on the way. */
export function nearest(from: Node, given: Path | string): Node {
  let path: Path;
  try {
    path = Path.parse(given);
  } catch {
    return from;
  }
  let node = originOf(from, path);
  for (const fragment of path) {
    const next = step(node, fragment);
    if (!next) return from.def.nested || node !== from.parent ? node : from;
    node = next;
  }
  return node;
}

/** Keeps what a node's checks have found, and hands on whatever they placed on other fields. */
export function record(node: Node, found: readonly Finding[], waiting: boolean): void {
  const before = node.more?.sent;
  let sent: Map<Node, Finding[]> | undefined;
  const kept = found.filter((finding) => {
    let target = finding.path ? nearest(node, finding.path) : node;
    while (finding.firm && target.parent && inactivity(target)) target = target.parent;
    if (target === node) return true;
    sent ??= new Map();
    if (!sent.has(target)) sent.set(target, []);
    sent.get(target)!.push(finding);
    return false;
  });
  if (kept.length || node.more?.own) node.state.own = kept;
  publish(node, waiting);
  if (!sent && !before) return;
  node.state.sent = sent;
  for (const target of new Set([...(before?.keys() ?? []), ...(sent?.keys() ?? [])])) {
    const received = (target.state.received ??= new Map());
    if (sent?.has(target)) received.set(node, sent.get(target));
    else received.delete(node);
    publish(target);
  }
}

/** Visits each node that has findings, in the order of the form, until `visit` returns true. */
export const someWithFindings = (node: Node, visit: (node: Node) => unknown): boolean =>
  node.count > 0 &&
  ((node.findings.length > 0 && visit(node) === true) ||
    (node.count > node.findings.length && node.children().some((child) => someWithFindings(child, visit))));

export function labelOf({ def, parent, tree }: Node): string {
  const label = localize(def.spec.label ?? def.spec.title, tree.locale);
  return label || (!parent ? translate('form', {}, tree.locale)! : parent.def.many ? labelOf(parent) : def.key);
}

export function toIssue(node: Node, finding: Finding): Issue {
  const { code, params, kind, message: given } = finding;
  const { locale, messages, root, onError } = node.tree;
  const values = { label: labelOf(node), ...params, ...finding.shown?.(locale) };
  const chosen = finding.worded
    ? given
    : (own(node.def.spec.messages, code) ?? given ?? own(messages, code) ?? own(root.def.spec.messages, code));
  let message: string | undefined;
  try {
    if (chosen)
      message = typeof chosen === 'function' ? chosen(values) : fill(localize(chosen, locale), values, locale);
  } catch (error) {
    onError(error);
  }
  message ||= (kind && translate(`${code}.${kind}`, values, locale)) || translate(code, values, locale);
  return {
    path: pathOf(node),
    code,
    message: message ?? translate('invalid', values, locale)!,
    severity: isError(finding) ? 'error' : 'warning',
    ...(params && { params }),
  };
}

/** The issues of a node and all below it. `pick` may narrow each node's findings. */
export function collectIssues(from: Node, pick = (node: Node) => node.findings, limit = Infinity): Issue[] {
  const issues: Issue[] = [];
  someWithFindings(from, (node) => pick(node).some((finding) => issues.push(toIssue(node, finding)) >= limit));
  return issues;
}
