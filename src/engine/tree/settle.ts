import { DERIVED } from '../definition/def.js';
import { isAnswered } from '../definition/inspect.js';
import { checkCount } from '../rules/length.js';
import { RULE_FAILED, failureOf, isError, type Finding } from '../rules/rule.js';
import { NONE, isMissing } from '../support/data.js';
import { answersOf, checkAnswer, loadOptions } from './answers.js';
import { loadDeferred } from './deferred.js';
import { publish, record } from './findings.js';
import type { Load } from './loads.js';
import { GONE, INACTIVE, READONLY, REQUIRED, type Node } from './node.js';
import { ACTIVE, STRICT, decode, holds, inactivity, refusal, valueOf } from './read.js';
import { RuleRun } from './rule-run.js';
import { indexUnique } from './unique.js';

/** Lets go of all that a node depends on, and aborts its work. */
export function release({ more }: Node, keepDeferred = false): void {
  if (!more) return;
  const memos = [...DERIVED.map((name) => more[name]), more.source, more.lookup, ...(more.runs ?? NONE)];
  for (const memo of memos) memo?.release();
  if (!keepDeferred) more.deferred?.release();
}

/** Runs a node's rules, the slow ones only once the others have passed. Tells whether any is still pending. */
function runRules(node: Node, found: Finding[], missing: boolean): boolean {
  const { state } = node;
  state.runs ??= [...(node.def.logic?.rules ?? NONE), ...(state.extraRules ?? NONE)].map(
    (rule) => new RuleRun(node, rule),
  );
  const due = state.runs.filter((run) => !missing || run.rule.presence || run.release());
  for (const run of due) if (!run.rule.slow) run.refresh();
  const blocked = found.some(isError) || due.some((run) => !run.rule.slow && run.findings.some(isError));
  for (const run of due) {
    if (run.rule.slow && blocked) run.release();
    else run.refresh();
    // `required` may be given both ways, and is said once.
    for (const finding of run.findings) if (!run.rule.presence || found[0]?.code !== finding.code) found.push(finding);
  }
  return due.some((run) => run.pending);
}

const add = (found: Finding[], more: Finding | readonly Finding[] | undefined): unknown =>
  more && (Array.isArray(more) ? found.push(...more) : found.push(more as Finding));

/** Adds what is wrong with a value apart from its rules. Gives the value, or `undefined` if it is unusable. */
function inspect(node: Node, found: Finding[], load: Load<unknown> | undefined): unknown {
  const { def, more } = node;
  const { type, spec } = def;
  const refused = refusal(node, node.value);
  // A list that is refused for its length says how long it may be.
  const tooMany = refused === 'tooLarge' && def.many && checkCount((node.value as []).length, 0, spec.maxItems);
  if (refused) return void found.push(tooMany || { code: refused });
  if (node.value === null && more?.text?.trim())
    return void found.push({ code: 'badInput', params: { text: more.text } });

  // The slots stand for a container's value here, since to assemble it would cost the size of the table.
  const value = def.nested && node.value === undefined ? (def.many ? node.slots : {}) : valueOf(node, ACTIVE | STRICT);
  const missing = isMissing(value);
  if (node.flags & REQUIRED && !isAnswered(def, def.byKey ? valueOf(node, ACTIVE | STRICT) : value)) {
    return void found.push({ code: 'valueMissing', kind: type.asks });
  }
  if (def.shape === 'list') add(found, checkCount(node.slots.length, spec.minItems, spec.maxItems));
  else if (!missing && !def.nested) {
    add(found, type.check?.(value, spec, def.prepared));
    add(found, checkAnswer(node, load));
    if (def.logic?.codec && !found.length && decode(node, value).failed) return void found.push({ code: 'wrongType' });
  }
  return value;
}

function check(node: Node, load: Load<unknown> | undefined, unloaded: boolean): void {
  const { def, more, tree } = node;
  const active = !(node.flags & INACTIVE);
  const found: Finding[] = [];
  let waiting = active && (load?.state === 'loading' || !!more?.holds);
  let value: unknown;
  if (active) {
    const failure = def.logic && DERIVED.map((name) => more?.[name]?.failure).find(Boolean);
    if (failure || (unloaded && load?.state === 'error')) found.push(failure ?? RULE_FAILED);
    else if (!unloaded && def.hasValue && !more?.holds) {
      try {
        value = inspect(node, found, load);
      } catch (error) {
        tree.onError(error);
        found.push(failureOf(error));
      }
    }
  }
  if (def.spec.unique || more?.uniqueIn)
    indexUnique(node, isMissing(value) || !def.spec.unique ? undefined : def.nested ? valueOf(node, ACTIVE) : value);
  if (value !== undefined && (def.logic?.rules || more?.extraRules))
    waiting = runRules(node, found, isMissing(value)) || waiting;
  else more?.runs?.forEach((run) => run.release());
  if (def.spec.upload && tree.live?.upload(node, found)) waiting = active;
  record(node, found, waiting);
}

/** Brings one node up to date: its conditions, its computed value, its loads and its findings. */
export function settle(node: Node): void {
  const { tree } = node;
  let flags = inactivity(node);
  let load: Load<unknown> | undefined;
  let unloaded = false;
  if (flags & GONE) {
    if (node.more) node.more.wasRemoved = true;
    release(node);
  } else {
    const active = !(flags & INACTIVE);
    if (node.def.logic?.load || node.more?.deferred) {
      if (tree.started && (active || tree.defaults)) load = loadDeferred(node);
      unloaded = !!(load ?? node.def.logic?.load);
      flags = inactivity(node);
    }
    const { logic } = node.def;
    if (logic?.compute) holds(node, 'compute');
    // A server needs options only to check an answer.
    if (logic?.source && !unloaded && tree.started && (tree.defaults || (active && answersOf(node).length))) {
      load = loadOptions(node, active);
    }
    if (logic?.source || node.more?.deferred) tree.live?.changed(node);
    if (holds(node, 'required')) flags |= REQUIRED;
    if (holds(node, 'readonly') || logic?.compute || (node.up?.flags ?? 0) & READONLY) flags |= READONLY;
  }
  if (flags !== node.flags) {
    if (node.def.shape && (flags ^ node.flags) & ~REQUIRED) for (const child of node.children()) tree.queue(child);
    node.flags = flags;
    node.more?.received?.forEach((_, sender) => tree.queue(sender));
    tree.live?.changed(node);
  }
  if (flags & INACTIVE || tree.mayCheck(node)) check(node, load, unloaded);
  else {
    for (const run of node.more?.runs ?? NONE) if (run.pending) run.release();
    publish(node, load?.state === 'loading');
  }
}
