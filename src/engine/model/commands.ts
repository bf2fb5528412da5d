import type { Subscribable } from 'rxjs';
import { DERIVED, type Def } from '../definition/def.js';
import { parseFragments } from '../path/fragment.js';
import { holdsFields, isRecord } from '../support/data.js';
import { nearest, publish } from '../tree/findings.js';
import { pathOf, select } from '../tree/locate.js';
import { GONE, type Node } from '../tree/node.js';
import { valueOf } from '../tree/read.js';
import { initialOf } from './changes.js';
import { assign, write } from './editor.js';
import type { ChangeSource } from './events.js';
import { pathOfIssue, type ServerIssue } from './reply.js';
import type { Session } from './session.js';

export function checkIndex(index: number, last: number): number {
  if (Number.isInteger(index) && index >= 0 && index <= last) return index;
  throw new RangeError(`The index must be a whole number from 0 to ${last}, not ${index}`);
}

export function checkValues(values: unknown): void {
  if (!holdsFields(values))
    throw new TypeError(
      `The values of a form must be an object, not ${isRecord(values) ? values : JSON.stringify(values)}`,
    );
}

/** Makes the groups around a node present, since to set a field in a missing group says that it is there. */
export function materialize(session: Session, node: Node): void {
  for (let at = node.parent; at; at = at.parent) if (at.value !== undefined) write(session, at, undefined);
}

export function setValue(session: Session, node: Node, value: unknown, source: ChangeSource, text?: string): void {
  const { def } = node;
  if (def.logic?.compute || !def.hasValue) {
    throw new TypeError(`${pathOf(node)} cannot be set: it ${def.hasValue ? 'is computed' : 'holds no value'}`);
  }
  if (!node.parent) checkValues(value);
  // A control may still report a last edit after its row has gone.
  if (node.flags & GONE) return;
  const isTyping = source === 'user' && !def.nested && !def.type.asks;
  session.run(
    () => {
      assign(session, node, value, 'clear', text);
      if (value != null || text) materialize(session, node);
    },
    source,
    isTyping ? node : undefined,
  );
}

export function reset(session: Session, values: unknown): void {
  const { tree, history } = session;
  const { root } = tree;
  if (values !== undefined) checkValues(values);
  session.run(() => {
    assign(session, root, values ?? initialOf(root), 'default');
    tree.flush();
    session.changedFindings(root);
    root.each((node) => {
      const { more } = node;
      if (more?.touched || node.initial !== node.value || more?.baseline) session.changed(node);
      node.initial = node.value;
      if (!more) return;
      more.touched = more.baseline = more.revealedAt = more.server = more.preselectedFrom = more.basis = undefined;
      more.byPerson = more.baselineIds = undefined;
      if (!tree.mayCheck(node)) more.own = more.received = undefined;
      if (more.source) tree.queue(node);
      publish(node);
    });
    history.clear();
    session.watcher?.wasReset(values !== undefined);
  });
}

export function revalidate(session: Session, nodes: Node[]): void {
  session.run(() => {
    for (const node of nodes) {
      node.each((part) => {
        const { more } = part;
        for (const memo of more ? [...DERIVED.map((name) => more[name]), ...(more.runs ?? [])] : []) memo?.expire();
        session.tree.queue(part);
      });
    }
    if (!session.manual) return;
    session.checking.add(nodes);
    void session.until(() => !nodes.some((node) => node.tally.busy)).then(() => session.checking.delete(nodes));
  });
  if (!nodes.some((node) => node.tally.busy || node.queued)) session.checking.delete(nodes);
}

/** Gives the function from a path in the data, as it is now, to that of its field. */
export function formPathsOf(root: Node): (path: string) => string {
  const toForm = root.def.logic?.codec?.paths?.toForm(valueOf(root, 0));
  return toForm ?? ((path) => path);
}

/** Replaces the issues that came from a server. One whose field is unknown or inactive goes to what is around it. */
export function setIssues(
  session: Session,
  issues: readonly ServerIssue[],
  locate = (path: string): Node | undefined => nearest(session.tree.root, path),
  toForm = formPathsOf(session.tree.root),
): void {
  const { tree } = session;
  session.run(() => {
    tree.flush();
    const affected = new Set<Node>();
    tree.root.each((node) => node.more?.server && affected.add(node) && (node.more.server = undefined));
    session.issuesAreReply = false;
    for (const issue of issues) {
      const { code = 'invalid', message, severity, params } = issue;
      let node = locate(toForm(pathOfIssue(issue)));
      if (!node) continue;
      while (node.parent && node.inactive) node = node.parent;
      // The words are the server's own, so no placeholder in them is filled.
      (node.state.server ??= []).push({
        code,
        severity,
        params,
        worded: !!message,
        message: message ? () => message : undefined,
      });
      affected.add(node);
    }
    for (const node of affected) publish(node);
  });
}

export function listen(session: Session, triggers: readonly Subscribable<unknown>[] = [], pattern = '/'): void {
  const { tree } = session;
  const fire = (): unknown => tree.live && revalidate(session, select(tree.root, parseFragments(pattern)));
  for (const source of triggers) session.triggers.add({ source, fire, onError: tree.onError });
}

/** Takes up the sources and triggers of a part of the definition. */
export function activate(session: Session, part: Def): void {
  part.eachWithLogic((def, logic) => {
    if (logic.source || logic.load) session.loads = true;
    if (logic.triggers?.length) listen(session, logic.triggers, def.pattern);
  });
}
