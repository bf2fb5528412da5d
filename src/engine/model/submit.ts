import { parseFragments, type PathFragment } from '../path/fragment.js';
import type { Issue } from '../rules/rule.js';
import type { Values } from '../support/data.js';
import { publish } from '../tree/findings.js';
import { collectIssues } from '../tree/issues.js';
import { lendIds, step } from '../tree/locate.js';
import type { Node } from '../tree/node.js';
import { ACTIVE, COPY, DECODED, SHAPED, valueOf } from '../tree/read.js';
import type { Verdict } from '../validate/validate.js';
import { setIssues } from './commands.js';
import type { Session } from './session.js';

type ServerIssues = readonly Partial<Issue>[];

/** Sends a valid value; `plainValue` is the same before any codec. To refuse it, return the server's issues, bare or as `{ issues }`. */
export type SubmitHandler<Submitted = Values> = (value: Submitted, sent: { readonly plainValue: Values }) => unknown;

/** Lets the sources load. */
function startLoading(session: Session): void {
  const { tree } = session;
  if (tree.started || session.disposed) return;
  if (session.loads) session.announce('loading');
  session.run(() => {
    tree.started = true;
    if (session.loads) tree.root.each((node) => node.def.logic && tree.queue(node));
  });
}

export async function initialize(session: Session): Promise<void> {
  const { failed, loading } = session.tree;
  if (failed.size) session.announce('loading');
  session.run(() => [...failed].forEach((load) => load.start([...load.users][0].node)));
  startLoading(session);
  await session.until(() => !loading.size);
}

export function reveal(session: Session, nodes: readonly Node[]): void {
  session.run(() => {
    session.tree.flush();
    session.revealed = true;
    for (const node of nodes) {
      node.state.revealedAt = ++session.clock;
      session.changedFindings(node);
    }
  });
}

/** Waits for every check in some parts of the form, shows their issues, and gives `result` with no edit in between. */
function conclude<T>(session: Session, nodes: readonly Node[], result: (valid: boolean) => T): Promise<T> {
  const { tree, signal } = session;
  const isIdle = (): boolean => !session.translating && !nodes.some((node) => node.tally.busy);
  return tree.tasks.hurry(async () => {
    session.checking.add(nodes);
    try {
      startLoading(session);
      if (session.manual) session.run(() => nodes.forEach((node) => node.each((part) => tree.queue(part))));
      do await session.until(isIdle);
      while (!isIdle() && !signal.aborted);
      reveal(session, nodes);
      // A disposed form has stopped checking, so it vouches for nothing.
      return result(!signal.aborted && !nodes.some((node) => node.tally.errors || node.tally.busy));
    } finally {
      session.checking.delete(nodes);
    }
  });
}

export function validatePart(session: Session, nodes: readonly Node[]): Promise<{ valid: boolean; issues: Issue[] }> {
  const all = new Set(nodes);
  const outermost = nodes.filter(({ parent }) => !all.has(parent!));
  return conclude(session, outermost, (valid) => ({ valid, issues: outermost.flatMap((node) => collectIssues(node)) }));
}

function fragmentsOf(path: string): PathFragment[] {
  try {
    return parseFragments(path);
  } catch {
    // The issue of a server that writes paths in its own way still shows, on the form as a whole.
    return [];
  }
}

/** Finds fields by the paths that they have now, even after their rows move. One that is edited meanwhile is not found. */
function rememberPlaces(session: Session): (path: string) => Node | undefined {
  const { root } = session.tree;
  const sentAt = session.clock;
  const idsThen = new Map<Node, readonly number[]>();
  root.each((node) => node.def.shape === 'list' && idsThen.set(node, lendIds(node)));
  return (path) => {
    let node = root;
    for (const fragment of fragmentsOf(path)) {
      const id = idsThen.get(node)?.[fragment as never];
      const next = step(node, typeof id === 'number' ? { token: `#${id}` } : fragment);
      if (!next) return typeof id === 'number' ? undefined : node;
      node = next;
    }
    return !node.def.nested && (node.more?.editedAt ?? 0) > sentAt ? undefined : node;
  };
}

export async function submit(session: Session, handler?: SubmitHandler): Promise<Verdict> {
  const { root } = session.tree;
  // No edit can mend what the server said of the form as a whole ("try later"), so a new attempt clears it.
  if (root.more?.server) session.run(() => ((root.state.server = undefined), publish(root)));
  let verdict = await conclude(session, [root], (valid) => ({
    valid,
    value: valueOf(root, ACTIVE | DECODED | COPY) as Values,
    issues: collectIssues(root),
  }));
  if (verdict.valid && handler) {
    const locate = rememberPlaces(session);
    const sent = {
      get plainValue() {
        return valueOf(root, ACTIVE | SHAPED | COPY) as Values;
      },
    };
    const reply = (await handler(verdict.value, sent)) as ServerIssues | { issues?: ServerIssues } | undefined;
    const issues = Array.isArray(reply) ? reply : (reply as { issues?: ServerIssues } | undefined)?.issues;
    if (Array.isArray(issues) && issues.length) {
      setIssues(session, issues, locate);
      const refused = issues.some(({ severity }) => severity !== 'warning');
      verdict = { ...verdict, valid: !refused, issues: collectIssues(root) };
    }
  }
  return verdict;
}
