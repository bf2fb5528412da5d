// Submits a live form, and places what a server says of it on its fields.
import { NONE, type Values } from '../../support/data.js';
import { isResponse } from '../../support/response.js';
import {
  collectIssues,
  countErrors,
  findingsOf,
  serverFindingsOf,
  setServerFindings,
  someWithFindings,
} from '../evaluate/findings.js';
import { ACTIVE, COPY, DECODED, SHAPED, valueOf } from '../evaluate/values.js';
import { parseFragments, type PathFragment } from '../path/fragment.js';
import { isError, type Finding, type Verdict } from '../rules/rule.js';
import { nearest, step } from '../store/lookup.js';
import { INACTIVE, type FieldNode } from '../store/node.js';
import { lendIds } from '../store/rows.js';
import { conclude } from './conclude.js';
import type { LiveForm } from './live-form.js';
import { issuesIn, issuesInResponse, pathOfIssue, type ServerIssue } from './reply.js';

/**
 * Sends a valid value; `plainValue` is the same before any codec. To refuse it, return the server's
 * issues, bare or as `{ issues }`, or its `Response`.
 */
export type SubmitHandler<Submitted = Values> = (
  value: Submitted,
  sent: { readonly plainValue: Values },
) => unknown;

/**
 * Gives the node for the path of a server's issue, or nothing where the issue no longer applies.
 */
type Locate = (path: string) => FieldNode | undefined;

/**
 * Makes `locate` take paths in the data as it is now, where that has another shape than the form.
 */
function byDataPath(root: FieldNode, locate: Locate): Locate {
  const toForm = root.compiled.logic?.codec?.paths?.toForm(valueOf(root, 0));
  return (path) => locate(toForm?.(path) ?? path);
}

function fragmentsOf(path: string): PathFragment[] {
  try {
    return parseFragments(path);
  } catch {
    // The issue of a server that writes paths in its own way still shows, on the form as a whole.
    return [];
  }
}

/**
 * Finds fields by the paths that they have now, even after their rows move. One that is edited
 * meanwhile is not found.
 */
function rememberPlaces({ root, interaction }: LiveForm): Locate {
  const isEdited = interaction.watchEdits();
  const idsThen = new Map<FieldNode, readonly number[]>();
  root.each((node) => {
    if (node.compiled.shape === 'list') idsThen.set(node, lendIds(node));
  });
  return byDataPath(root, (path) => {
    let node = root;
    for (const fragment of fragmentsOf(path)) {
      const id = idsThen.get(node)?.[fragment as never];
      const isRow = typeof id === 'number';
      const next = step(node, isRow ? { token: `#${id}` } : fragment);
      if (!next) return isRow ? undefined : node;
      node = next;
    }
    return !node.compiled.isContainer && isEdited(node) ? undefined : node;
  });
}

/** The words are the server's own, so no placeholder in them is filled. */
const toFinding = ({ code = 'invalid', message, severity, params }: ServerIssue): Finding => ({
  code,
  severity,
  params,
  worded: !!message,
  message: message ? () => message : undefined,
});

const hasOwnErrors = (node: FieldNode): boolean =>
  countErrors(findingsOf(node)) > countErrors(serverFindingsOf(node));

export class Submission {
  readonly #live: LiveForm;
  #underWay: Promise<Verdict> | undefined;
  /**
   * Whether the server's issues are the reply to the last submit, and so do not hold up the next.
   */
  #issuesAreReply = false;

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** A call during another joins it. */
  submit(handler: SubmitHandler | undefined): Promise<Verdict> {
    this.#underWay ??= this.#submitAndTell(handler);
    return this.#underWay;
  }

  /**
   * Replaces the issues that came from a server. One whose field is unknown or inactive goes to
   * what is around it.
   */
  setIssues(issues: readonly ServerIssue[], given?: Locate): void {
    this.#live.transaction.run(() => {
      const { root } = this.#live;
      const locate = given ?? byDataPath(root, (path) => nearest(root, path));
      const byNode = new Map<FieldNode, Finding[]>();
      for (const issue of issues) {
        let node = locate(pathOfIssue(issue));
        if (!node) continue;
        while (node.parent && node.flags & INACTIVE) node = node.parent;
        const findings = byNode.get(node) ?? [];
        findings.push(toFinding(issue));
        byNode.set(node, findings);
      }
      this.#issuesAreReply = false;
      root.each((node) => setServerFindings(node, byNode.get(node) ?? NONE));
    });
  }

  /**
   * What the server replied does not hold the person on a page, since the cure may be on another.
   */
  mayLeave(page: FieldNode): Promise<boolean> {
    const live = this.#live;
    const hasOnlyReply = (): boolean =>
      this.#issuesAreReply && !live.isDisposed && !someWithFindings(page, hasOwnErrors);
    return conclude(live, [page], (isValid) => isValid || hasOnlyReply());
  }

  async #submitAndTell(handler: SubmitHandler | undefined): Promise<Verdict> {
    const live = this.#live;
    let verdict: Verdict;
    try {
      // It is over before anyone is told, so that a listener may submit again.
      verdict = await this.#submit(handler).finally(() => {
        this.#underWay = undefined;
      });
    } catch (error) {
      live.watcher?.submitThrew(error);
      throw error;
    }
    live.watcher?.submitEnded(verdict.valid);
    live.notifier.emit(verdict.valid ? 'submit' : 'submit-failed', verdict as never);
    return verdict;
  }

  async #submit(handler: SubmitHandler | undefined): Promise<Verdict> {
    const live = this.#live;
    const { root } = live.evaluator;
    live.watcher?.submitBegan();
    this.#clearForNewAttempt();
    // All that describes the sent answers is taken in one go, so that no edit can come in between.
    const { verdict, sent } = await conclude(live, [root], (valid) => {
      const value = valueOf(root, ACTIVE | DECODED | COPY) as Values;
      const verdict: Verdict = { valid, value, issues: collectIssues(root) };
      if (valid) live.watcher?.sending();
      if (!valid || !handler) return { verdict };
      const plainValue = valueOf(root, ACTIVE | SHAPED | COPY) as Values;
      return { verdict, sent: { plainValue, locate: rememberPlaces(live) } };
    });
    if (!sent || !handler) return verdict;

    const { plainValue, locate } = sent;
    const reply = await handler(verdict.value, { plainValue });
    if (isResponse(reply)) live.watcher?.replied(reply);
    const issues = isResponse(reply)
      ? await issuesInResponse(reply, plainValue)
      : issuesIn(reply, plainValue);
    if (!issues.length) return verdict;
    this.setIssues(issues, locate);
    this.#issuesAreReply = true;
    return { ...verdict, valid: !issues.some(isError), issues: collectIssues(root) };
  }

  /** Clears the server's issues that only the server can take back. */
  #clearForNewAttempt(): void {
    const { transaction, evaluator } = this.#live;
    if (this.#issuesAreReply) this.setIssues([]);
    // No edit can mend what was said of the form as a whole, such as "try later".
    else if (serverFindingsOf(evaluator.root).length) {
      transaction.run(() => setServerFindings(evaluator.root, NONE));
    }
  }
}
