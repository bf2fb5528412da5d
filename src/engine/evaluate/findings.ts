// What is wrong with each node. Findings come from a node's own checks, from rules elsewhere, from
// its column and from a server. `publish` gathers them, and keeps a count on each node around, so
// that "is it valid?" is one read.
import { NONE, same } from '../../support/data.js';
import { isError, type Finding, type Issue } from '../rules/rule.js';
import { nearest, pathOf } from '../store/lookup.js';
import { NodeState } from '../store/node-state.js';
import { FieldNode, INACTIVE, type IssueCounts } from '../store/node.js';
import { environmentOf } from './environment.js';
import { labelOfNode, wordsOf } from './texts.js';
import { inactivity } from './values.js';

interface Sources {
  own?: readonly Finding[];
  /** What rules elsewhere have placed here, by the node that has the rule. */
  received?: Map<FieldNode, Finding[]>;
  /** The nodes on which its own rules have placed something. */
  targets?: FieldNode[];
  server?: readonly Finding[];
  isDuplicate?: boolean;
  isWaiting?: boolean;
}

const NOTHING: Readonly<IssueCounts> = { findings: NONE, total: 0, errors: 0, pending: 0 };
const NOT_UNIQUE: Finding = { code: 'notUnique' };
const UNUSABLE = ['wrongType', 'badInput', 'tooLarge', 'tooMany'];

const sources = new NodeState<Sources>();

const sourcesOf = (node: FieldNode): Sources => sources.ensure(node, () => ({}));

export const countsOf = (node: FieldNode): Readonly<IssueCounts> => node.counts ?? NOTHING;

export const findingsOf = (node: FieldNode): readonly Finding[] => countsOf(node).findings;

export const serverFindingsOf = (node: FieldNode): readonly Finding[] =>
  sources.get(node)?.server ?? NONE;

/** The nodes whose rules have placed something on this one. */
export const sendersTo = (node: FieldNode): Iterable<FieldNode> =>
  sources.get(node)?.received?.keys() ?? NONE;

const isSameFinding = (a: Finding, b: Finding): boolean =>
  a.code === b.code &&
  a.kind === b.kind &&
  isError(a) === isError(b) &&
  same(a.params, b.params) &&
  same(a.message ?? '', b.message ?? '');

export const sameFindings = (a: readonly Finding[], b: readonly Finding[]): boolean =>
  a === b ||
  (a.length === b.length && a.every((finding, index) => isSameFinding(finding, b[index])));

const depthOf = ({ parent }: FieldNode): number => (parent ? depthOf(parent) + 1 : 0);

/** Orders nodes as the form does, but with each before those around it. */
function innerFirst(a: FieldNode, b: FieldNode): number {
  if (a.parent === b.parent) return a.index - b.index;
  // The deeper of the two climbs towards their common parent; at the same depth, both do.
  const deeper = depthOf(a) - depthOf(b);
  const aboveA = deeper >= 0 ? a.parent : a;
  const aboveB = deeper <= 0 ? b.parent : b;
  // Where one is inside the other they meet, and the deeper comes first.
  return innerFirst(aboveA ?? a, aboveB ?? b) || -deeper;
}

/** What rules elsewhere have placed on a node, apart from what it has said itself. */
function newsAmong(received: Map<FieldNode, Finding[]>, own: readonly Finding[]): Finding[] {
  // A rule elsewhere sees a value that is unusable as missing.
  const said = own
    .filter(isError)
    .flatMap(({ code }) => (UNUSABLE.includes(code) ? [code, 'valueMissing'] : code));
  const isNews = ({ code, message }: Finding): boolean => !!message || !said.includes(code);
  // Sorted by sender, so that the order does not depend on which rule happened to run last.
  return [...received]
    .sort(([a], [b]) => innerFirst(a, b))
    .flatMap(([, findings]) => findings.filter(isNews));
}

function gather({ own = NONE, isDuplicate, received, server }: Sources): readonly Finding[] {
  let findings = own;
  if (isDuplicate) findings = findings.concat(NOT_UNIQUE);
  if (received) findings = findings.concat(newsAmong(received, findings));
  return server ? findings.concat(server) : findings;
}

export function countErrors(findings: readonly Finding[]): number {
  let count = 0;
  for (let index = 0; index < findings.length; index++) {
    if (isError(findings[index])) count++;
  }
  return count;
}

/** Gathers a node's findings from wherever they came, and keeps the counts around it current. */
export function publish(node: FieldNode, isWaiting?: boolean): void {
  const known = sources.get(node);
  const before = findingsOf(node);
  const after = known && !(node.flags & INACTIVE) ? gather(known) : NONE;
  const wasWaiting = !!known?.isWaiting;
  const waits = isWaiting ?? wasWaiting;
  const morePending = Number(waits) - Number(wasWaiting);
  if (morePending) sourcesOf(node).isWaiting = isWaiting;
  else if (sameFindings(before, after)) return;

  const moreErrors = countErrors(after) - countErrors(before);
  const { host } = environmentOf(node);
  for (let at: FieldNode | undefined = node; at; at = at.layoutParent) {
    at.counts ??= { ...NOTHING };
    const count = at.counts;
    if (at === node) count.findings = after;
    count.total += after.length - before.length;
    count.errors += moreErrors;
    count.pending += morePending;
    host.onChanged?.(at);
  }
}

/** The node that a finding belongs on. */
function targetOf(node: FieldNode, { path, firm }: Finding): FieldNode {
  let target = path ? nearest(node, path) : node;
  while (firm && target.parent && inactivity(target)) target = target.parent;
  return target;
}

/** Hands on whatever a node's checks have placed on other fields, and gives the rest. */
function distribute(node: FieldNode, found: readonly Finding[]): readonly Finding[] {
  const byTarget = new Map<FieldNode, Finding[]>();
  for (const finding of found) {
    const target = targetOf(node, finding);
    const findings = byTarget.get(target) ?? [];
    findings.push(finding);
    byTarget.set(target, findings);
  }
  const kept = byTarget.get(node) ?? NONE;
  byTarget.delete(node);

  const state = sourcesOf(node);
  const targets = [...byTarget.keys()];
  for (const target of targets.concat(state.targets ?? NONE)) {
    const theirs = sourcesOf(target);
    const findings = byTarget.get(target);
    theirs.received ??= new Map();
    if (findings) theirs.received.set(node, findings);
    else theirs.received.delete(node);
    environmentOf(node).schedulePublish(target);
  }
  state.targets = targets.length ? targets : undefined;
  return kept;
}

/** Takes what a node's own checks have found. */
export function setOwnFindings(
  node: FieldNode,
  found: readonly Finding[],
  isWaiting: boolean,
): void {
  const known = sources.get(node);
  const reachesOthers = known?.targets || found.some(({ path, firm }) => path || firm);
  const own = reachesOthers ? distribute(node, found) : found;
  if (own.length || known) sourcesOf(node).own = own;
  publish(node, isWaiting);
}

/** What a server said of a field, or of anything around it, was said of its old value. */
export function clearServerFindingsAround(node: FieldNode): void {
  for (let at: FieldNode | undefined = node; at; at = at.layoutParent) {
    if (at.counts) setServerFindings(at, NONE);
  }
}

export function setServerFindings(node: FieldNode, findings: readonly Finding[]): void {
  if (!findings.length && !sources.get(node)?.server?.length) return;
  sourcesOf(node).server = findings;
  publish(node);
}

/** Says whether another row has the same value. It shows at the next `publish`. */
export function setDuplicate(node: FieldNode, isDuplicate: boolean): void {
  if (isDuplicate || sources.get(node)) sourcesOf(node).isDuplicate = isDuplicate;
}

/** Takes back what rules have found, for a node that will not be checked again by itself. */
export function forgetFindings(node: FieldNode): void {
  const known = sources.get(node);
  if (!known) return;
  known.own = undefined;
  known.received = undefined;
  publish(node);
}

/** Visits each node that has findings, in the order of the form, until `visit` returns true. */
export function someWithFindings(
  node: FieldNode,
  visit: (node: FieldNode) => boolean | void,
): boolean {
  const { total, findings } = countsOf(node);
  if (findings.length && visit(node) === true) return true;
  let below = total - findings.length;
  if (!below) return false;
  for (const child of node.compiled.shape === 'list' ? node.slots : node.children()) {
    if (!(child instanceof FieldNode)) continue;
    if (someWithFindings(child, visit)) return true;
    below -= countsOf(child).total;
    if (!below) break;
  }
  return false;
}

/** Gives findings of a node their path and their words. */
export function toIssues(node: FieldNode, findings = findingsOf(node)): Issue[] {
  if (!findings.length) return [];
  const { wording } = environmentOf(node);
  const path = pathOf(node);
  const { compiled } = node;
  const names = compiled.hasMarkup
    ? { label: labelOfNode(node), shortLabel: wordsOf(node, compiled.spec.shortLabel) }
    : undefined;
  return findings.map((finding) => wording.issueAt(compiled, path, finding, names));
}

/** The issues of a node and all below it. `pick` may narrow each node's findings. */
export function collectIssues(from: FieldNode, pick = findingsOf, limit = Infinity): Issue[] {
  const issues: Issue[] = [];
  someWithFindings(from, (node) => {
    for (const issue of toIssues(node, pick(node).slice(0, limit - issues.length))) {
      issues.push(issue);
    }
    return issues.length >= limit;
  });
  return issues;
}
