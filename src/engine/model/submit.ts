import { parseFragments, type PathFragment } from '../path/fragment.js';
import { RULE_FAILED, isError, type Issue } from '../rules/rule.js';
import type { Values } from '../support/data.js';
import { isResponse } from '../support/response.js';
import { publish, someWithFindings } from '../tree/findings.js';
import { collectIssues } from '../tree/issues.js';
import { loadsOf } from '../tree/loads.js';
import { lendIds, step } from '../tree/locate.js';
import type { Node } from '../tree/node.js';
import { ACTIVE, COPY, DECODED, SHAPED, valueOf } from '../tree/read.js';
import type { Verdict } from '../validate/validate.js';
import { formPathsOf, setIssues } from './commands.js';
import { issuesIn, issuesInResponse } from './reply.js';
import type { Session } from './session.js';
import { loadLanguage } from './set-up.js';
import { resume } from './suspend.js';

/** Sends a valid value; `plainValue` is the same before any codec. To refuse it, return the server's issues, bare or as `{ issues }`, or its `Response`. */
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
  session.run(() => [...failed].forEach((load) => load.restart()));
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

/** Runs again the rules and loads that failed, since the cause may have passed. */
function retryFailures(session: Session, nodes: readonly Node[]): void {
  const retry = (node: Node): void => {
    for (const run of node.more?.runs ?? []) if (run.findings.includes(RULE_FAILED)) run.expire();
    for (const load of loadsOf(node)) if (load.state === 'error') load.restart();
  };
  session.run(() => {
    for (const node of nodes) someWithFindings(node, retry);
  });
  if (!session.translating) loadLanguage(session);
}

/** Waits for every check in some parts of the form, shows their issues, and gives `result` with no edit in between. */
function conclude<T>(session: Session, nodes: readonly Node[], result: (valid: boolean) => T): Promise<T> {
  const { tree, signal } = session;
  const isIdle = (): boolean => !session.translating && !nodes.some((node) => node.tally.busy);
  return tree.tasks.hurry(async () => {
    session.checking.add(nodes);
    try {
      resume(session);
      retryFailures(session, nodes);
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

/** What the server replied does not hold the person on a page, since the cure may be on another. */
export function mayLeave(session: Session, page: Node): Promise<boolean> {
  const blocks = ({ tally, more }: Node): boolean =>
    tally.findings.filter(isError).length > (more?.server?.filter(isError).length ?? 0);
  const holdsOnlyReply = (): boolean => session.issuesAreReply && !session.disposed && !someWithFindings(page, blocks);
  return conclude(session, [page], (valid) => valid || holdsOnlyReply());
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

/** Clears the server's issues that only the server can take back. */
function clearForNewAttempt(session: Session): void {
  const { root } = session.tree;
  if (session.issuesAreReply) setIssues(session, []);
  // No edit can mend what was said of the form as a whole, such as "try later".
  else if (root.more?.server) {
    session.run(() => {
      root.state.server = undefined;
      publish(root);
    });
  }
}

export async function submit(session: Session, handler?: SubmitHandler): Promise<Verdict> {
  const { root } = session.tree;
  session.watcher?.submitBegan();
  clearForNewAttempt(session);
  // All that describes the sent answers is taken in one go, so that no edit can come in between.
  const { verdict, sent } = await conclude(session, [root], (valid) => {
    const value = valueOf(root, ACTIVE | DECODED | COPY) as Values;
    const verdict: Verdict = { valid, value, issues: collectIssues(root) };
    if (valid) session.watcher?.sending();
    if (!valid || !handler) return { verdict };
    const plainValue = valueOf(root, ACTIVE | SHAPED | COPY) as Values;
    return { verdict, sent: { plainValue, locate: rememberPlaces(session), toForm: formPathsOf(root) } };
  });
  if (!sent || !handler) return verdict;

  const { plainValue, locate, toForm } = sent;
  const reply = await handler(verdict.value, { plainValue });
  if (isResponse(reply)) session.watcher?.replied(reply);
  const issues = isResponse(reply) ? await issuesInResponse(reply, plainValue) : issuesIn(reply, plainValue);
  if (!issues.length) return verdict;
  setIssues(session, issues, locate, toForm);
  session.issuesAreReply = true;
  return { ...verdict, valid: !issues.some(isError), issues: collectIssues(root) };
}
