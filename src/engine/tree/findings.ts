import { Path } from '../path/path.js';
import { isError, type Finding } from '../rules/rule.js';
import { NONE, same } from '../support/data.js';
import { originOf, step } from './locate.js';
import { CLEAR, INACTIVE, Node } from './node.js';
import { inactivity } from './read.js';

const NOT_UNIQUE: Finding = { code: 'notUnique' };
const UNUSABLE = ['wrongType', 'badInput', 'tooLarge', 'tooMany'];

export const sameFindings = (a: readonly Finding[], b: readonly Finding[]): boolean =>
  a === b ||
  (a.length === b.length &&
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
    }));

const depthOf = ({ parent }: Node): number => (parent ? depthOf(parent) + 1 : 0);

/** Orders nodes as the form does, but with each before those around it. */
function innerFirst(a: Node, b: Node): number {
  if (a.parent === b.parent) return a.index - b.index;
  const deeper = depthOf(a) - depthOf(b);
  return innerFirst(deeper < 0 ? a : a.parent!, deeper > 0 ? b : b.parent!) || -deeper;
}

/** Adds what rules elsewhere have placed on a node to what it has found itself. */
function withReceived(own: readonly Finding[], received: Map<Node, Finding[]>): Finding[] {
  // Sorted by sender, so that the order does not depend on which rule happened to run last.
  const senders = [...received].sort(([a], [b]) => innerFirst(a, b));
  // A rule elsewhere may repeat what the field has said, and sees a value that is unusable as missing.
  const said = own.filter(isError).flatMap(({ code }) => (UNUSABLE.includes(code) ? [code, 'valueMissing'] : code));
  const isNews = ({ code, message }: Finding): boolean => !!message || !said.includes(code);
  return own.concat(senders.flatMap(([, findings]) => findings.filter(isNews)));
}

function countErrors(findings: readonly Finding[]): number {
  let errors = 0;
  for (let i = 0; i < findings.length; i++) if (isError(findings[i])) errors++;
  return errors;
}

/** Gathers a node's findings from wherever they came, and keeps the counts around it current. */
export function publish(node: Node, waiting = !!node.more?.waiting): void {
  const { more } = node;
  const before = node.tally.findings;
  let after: readonly Finding[] = NONE;
  if (more && !(node.flags & INACTIVE)) {
    after = more.own ?? NONE;
    if (more.duplicate) after = [...after, NOT_UNIQUE];
    if (more.received) after = withReceived(after, more.received);
    if (more.server) after = after.concat(more.server);
  }
  const busy = +waiting - +!!more?.waiting;
  if (busy) node.state.waiting = waiting;
  else if (sameFindings(before, after)) return;

  const errors = countErrors(after) - countErrors(before);
  for (let at: Node | undefined = node; at; at = at.up) {
    if (at.tally === CLEAR) at.tally = { findings: NONE, count: 0, errors: 0, busy: 0 };
    const { tally } = at;
    tally.count += after.length - before.length;
    tally.errors += errors;
    tally.busy += busy;
    node.tree.live?.changed(at);
  }
  node.tally.findings = after;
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
  const stays = (finding: Finding): boolean => {
    let target = finding.path ? nearest(node, finding.path) : node;
    while (finding.firm && target.parent && inactivity(target)) target = target.parent;
    if (target === node) return true;
    sent ??= new Map();
    if (!sent.has(target)) sent.set(target, []);
    sent.get(target)!.push(finding);
    return false;
  };
  const kept = found.some((finding) => finding.path || finding.firm) ? found.filter(stays) : found;
  if (kept.length || node.more?.own) node.state.own = kept;
  publish(node, waiting);
  if (!sent && !before) return;
  node.state.sent = sent;
  for (const target of new Set([...(before?.keys() ?? []), ...(sent?.keys() ?? [])])) {
    const received = (target.state.received ??= new Map());
    if (sent?.has(target)) received.set(node, sent.get(target));
    else received.delete(node);
    node.tree.receivers.add(target);
  }
}

/** Visits each node that has findings, in the order of the form, until `visit` returns true. */
export function someWithFindings(node: Node, visit: (node: Node) => unknown): boolean {
  const { count, findings } = node.tally;
  let below = count - findings.length;
  if (findings.length && visit(node) === true) return true;
  const children = !below ? NONE : node.def.shape === 'list' ? node.slots : node.children();
  for (let i = 0; below > 0 && i < children.length; i++) {
    const child = children[i];
    if (!(child instanceof Node) || !child.tally.count) continue;
    below -= child.tally.count;
    if (someWithFindings(child, visit)) return true;
  }
  return false;
}
