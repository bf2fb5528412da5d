// Reads what a server, or a handler that speaks for one, has answered to a submit.
import { Path } from '../path/path.js';
import { isError, type Issue } from '../rules/rule.js';
import { keysOf, type SchemaPath } from '../rules/standard-schema.js';
import { isMissing, isRecord, own, same, toArray, type Values } from '../../support/data.js';
import { UnknownOutcome, throwIfFailed } from '../../support/response.js';

/** An issue as a server gives it. Its path is text, or a list of keys as in Standard Schema. */
export type ServerIssue = Partial<Omit<Issue, 'path'>> & { path?: string | SchemaPath };

const ISSUE_KEYS = ['path', 'code', 'message', 'severity'];

export function pathOfIssue({ path }: ServerIssue): string {
  return Array.isArray(path) ? `/${new Path(keysOf(path))}` : `${path ?? '/'}`;
}

/** Whether a reply is the saved record, whose `issues` are then data of its own. */
function isSavedRecord(reply: Values, sent: Values): boolean {
  const isVerdict =
    reply.valid === false ||
    toArray(reply.issues).some((entry) => (entry as Issue)?.severity === 'error');
  const echoes = (key: string): boolean =>
    !isMissing(sent[key]) && same(sent[key], own(reply, key));
  return !isVerdict && (Object.keys(sent).some(echoes) || ('id' in reply && 'issues' in sent));
}

/**
 * The issues in a reply: a list, or a record's `issues`.
 *
 * @param sent - What the reply answers, where that may have been saved.
 */
export function issuesIn(reply: unknown, sent: Values = {}): ServerIssue[] {
  const list = isRecord(reply) ? reply.issues : reply;
  const issues = (Array.isArray(list) ? list : [])
    .map((entry: unknown) => (typeof entry === 'string' ? { message: entry } : entry))
    .filter((entry) => isRecord(entry) && ISSUE_KEYS.some((key) => key in entry)) as ServerIssue[];
  if (isRecord(reply) && isSavedRecord(reply, sent)) {
    return issues.filter((issue) => !isError(issue));
  }
  const refusesWithoutReason = isRecord(reply) && reply.valid === false && !issues.some(isError);
  return refusesWithoutReason ? [...issues, { code: 'invalid' }] : issues;
}

async function jsonOf(response: Response): Promise<unknown> {
  if (response.bodyUsed) return undefined;
  try {
    return await response.json();
  } catch (error) {
    // The body of a 200 may have been a refusal, so one that breaks off leaves the outcome open.
    const hasBrokenOff = (error as Error).name !== 'SyntaxError';
    if (hasBrokenOff && response.status === 200) throw new UnknownOutcome('HTTP 200');
    return undefined;
  }
}

/** The issues in a response. It throws for a failure that names none. */
export async function issuesInResponse(response: Response, sent: Values): Promise<ServerIssue[]> {
  const body = await jsonOf(response);
  if (!response.ok) {
    const issues = issuesIn(body);
    if (!issues.some(isError)) throwIfFailed(response);
    return issues;
  }
  const issues = isRecord(body) ? issuesIn(body, sent) : [];
  // Some servers refuse with a 200, but "Created" and "Accepted" leave no doubt.
  return response.status === 200 ? issues : issues.filter((issue) => !isError(issue));
}
