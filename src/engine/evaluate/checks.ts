// Checks one node, in the order that its issues are given: its type, `required`, its constraints,
// its rules.
import { isMissing, toArray } from '../../support/data.js';
import { isAnswered } from '../definition/field-values.js';
import { checkCount } from '../rules/length.js';
import { RULE_FAILED, failureOf, type Finding } from '../rules/rule.js';
import { NodeState } from '../store/node-state.js';
import { INACTIVE, REQUIRED, type FieldNode } from '../store/node.js';
import { failureOfSettings } from './derivations.js';
import { environmentOf } from './environment.js';
import { setOwnFindings } from './findings.js';
import { decode, refusalOf } from './held-value.js';
import { specOf } from './limits.js';
import type { Load } from './loads.js';
import { checkAnswer } from './options.js';
import { ruleRunsOf, runRules } from './rules.js';
import { fileUnique } from './unique.js';
import { ACTIVE, STRICT, computationsOf, valueOf } from './values.js';

/** How many controls are still finding out what a node's text stands for. */
const holds = new NodeState<number>();

/** Keeps a node pending and unchecked until some work has ended. */
export async function hold(node: FieldNode, work: Promise<unknown>): Promise<void> {
  const count = (by: number): void => {
    holds.set(node, (holds.get(node) ?? 0) + by);
    environmentOf(node).resettle(node);
  };
  count(1);
  try {
    await work;
  } finally {
    count(-1);
  }
}

function add(found: Finding[], more: Finding | readonly Finding[] | undefined): void {
  if (more) found.push(...toArray(more));
}

/** Why no other check can use a node's value, if none can. */
function unusable(node: FieldNode): Finding | undefined {
  const { compiled, value, text } = node;
  const code = refusalOf(node);
  // A list that is refused for its length says how long it may be.
  const tooMany =
    code === 'tooLarge' &&
    compiled.isArray &&
    checkCount((value as []).length, 0, compiled.spec.maxItems);
  if (code) return tooMany || { code };
  const isUnread = value === null && text?.trim();
  return isUnread ? { code: 'badInput', kind: compiled.spec.entry, params: { text } } : undefined;
}

/**
 * The value to check. A container's slots stand for it, since to assemble it would cost the size of
 * the table.
 */
function valueToCheck(node: FieldNode): unknown {
  const { compiled, flags } = node;
  const needsAnswers = compiled.byKey && flags & REQUIRED;
  if (!compiled.isContainer || node.value !== undefined || needsAnswers) {
    return valueOf(node, ACTIVE | STRICT);
  }
  return compiled.isArray ? node.slots : {};
}

/**
 * Adds what is wrong with a value apart from its rules. Gives the value for the rules, if they can
 * use it.
 */
function checkValue(node: FieldNode, found: Finding[], unready: Load | undefined): unknown {
  const { compiled } = node;
  const { type, logic } = compiled;
  const spec = specOf(node);
  const refuse = (finding: Finding): undefined => {
    found.push(finding);
    return undefined;
  };
  const fault = unusable(node);
  if (fault) return refuse(fault);
  const value = valueToCheck(node);
  if (node.flags & REQUIRED && !type.asksEach && !isAnswered(compiled, value)) {
    const asker = compiled.parent?.type.asksEach ? compiled.parent.type : type;
    return refuse({ code: 'valueMissing', kind: asker.asks });
  }

  if (compiled.shape === 'list') {
    add(found, checkCount(node.slots.length, spec.minItems, spec.maxItems));
  } else if (!compiled.isContainer && !isMissing(value)) {
    add(found, type.check?.(value, spec, compiled.prepared));
    if (type.properties?.options) add(found, checkAnswer(node, unready));
    const cannotDecode =
      logic?.codec && !found.length && decode(node, logic.codec, value).hasFailed;
    if (cannotDecode) return refuse({ code: 'wrongType' });
  }
  return value;
}

/**
 * Like `checkValue`, for any active node: also one whose logic has failed, or that has nothing to
 * check yet.
 */
function checkActive(
  node: FieldNode,
  found: Finding[],
  unready: Load | undefined,
  isUnloaded: boolean,
): unknown {
  const failure =
    node.compiled.logic &&
    (computationsOf(node).find((one) => one.failure)?.failure ?? failureOfSettings(node));
  if (failure) {
    found.push(failure);
  } else if (isUnloaded) {
    if (unready?.state === 'error') found.push(RULE_FAILED);
  } else if (node.compiled.hasValue && !holds.get(node)) {
    try {
      return checkValue(node, found, unready);
    } catch (error) {
      environmentOf(node).onError(error);
      found.push(failureOf(error));
    }
  }
  return undefined;
}

/**
 * Works out a node's own findings, and whether it is pending. An inactive node has none.
 * @param unready - The load that it is waiting for, or that failed.
 * @param isUnloaded - Whether it is a deferred field that has yet to load.
 */
export function check(node: FieldNode, unready?: Load, isUnloaded = false): void {
  const { spec, isContainer } = node.compiled;
  const isActive = !(node.flags & INACTIVE);
  const found: Finding[] = [];
  const value = isActive ? checkActive(node, found, unready, isUnloaded) : undefined;

  if (!spec.unique || isMissing(value)) fileUnique(node, undefined);
  else fileUnique(node, isContainer ? valueOf(node, ACTIVE) : value);

  let hasPendingRule = false;
  if (value !== undefined) hasPendingRule = runRules(node, found, isMissing(value));
  else for (const run of ruleRunsOf(node)) run.release();

  const isUploading = spec.upload && environmentOf(node).host.upload?.(node, found);
  const isWaiting =
    hasPendingRule || isUploading || unready?.state === 'loading' || holds.get(node);
  setOwnFindings(node, found, isActive && !!isWaiting);
}
