// Brings one node up to date: its conditions, its computed value, its loads and its findings.
import { INACTIVE, READONLY, REMOVED, REQUIRED, type FieldNode } from '../store/node.js';
import type { Memo } from '../store/signal.js';
import { check } from './checks.js';
import { followDefault } from './defaults.js';
import { deferredLoaderOf, isDeferred, loadDeferred, noteDeferredRemoved } from './deferred.js';
import { derivationsOf } from './derivations.js';
import { environmentOf } from './environment.js';
import { publish, sendersTo } from './findings.js';
import { answersOf } from './held-value.js';
import { specOf } from './limits.js';
import type { Load } from './loads.js';
import {
  hasOffer,
  loadOptions,
  noteOptionsRemoved,
  offerOptions,
  optionLoadersOf,
} from './options.js';
import { ruleRunsOf } from './rules.js';
import { computationsOf, derive, inactivity } from './values.js';

/** The conditions, the computed value, the derivations and the rules that a node has run. */
export const logicOf = (node: FieldNode): Memo[] => [
  ...computationsOf(node),
  ...derivationsOf(node),
  ...ruleRunsOf(node),
];

/**
 * The loads that a node uses: of its spec, of its options, and of the options behind its answers.
 */
export const loadsOf = (node: FieldNode): Load[] =>
  [deferredLoaderOf(node), ...optionLoadersOf(node)].flatMap((loader) => loader?.load ?? []);

/** Lets go of all that a node depends on, and aborts its work. */
export function release(node: FieldNode, keepsDeferred = false): void {
  if (!node.state) return;
  for (const memo of [...logicOf(node), ...optionLoadersOf(node)]) memo?.release();
  if (!keepsDeferred) deferredLoaderOf(node)?.release();
}

function setFlags(node: FieldNode, flags: number): void {
  const changed = flags ^ node.flags;
  if (!changed) return;
  const environment = environmentOf(node);
  node.flags = flags;
  // Every flag but `REQUIRED` is always inherited.
  if (changed & ~REQUIRED || node.compiled.type.asksEach) {
    for (const child of node.children()) environment.schedule(child);
  }
  // The rules that placed findings here decide again where a `firm` one belongs.
  for (const sender of sendersTo(node)) environment.schedule(sender);
  environment.host.onChanged?.(node);
}

function editingFlags(node: FieldNode): number {
  const { parent } = node;
  const isAsked = parent?.compiled.type.asksEach && parent.flags & REQUIRED;
  const isRequired = derive(node, 'required') || isAsked;
  const isReadonly = derive(node, 'readonly') || node.compiled.logic?.compute;
  const inherited = (node.layoutParent?.flags ?? 0) & READONLY;
  return (isRequired ? REQUIRED : 0) | (isReadonly ? READONLY : inherited);
}

function settleRemoved(node: FieldNode, flags: number): void {
  noteDeferredRemoved(node);
  noteOptionsRemoved(node);
  release(node);
  setFlags(node, flags);
  // This takes back its findings, its place in a unique column and its uploads.
  check(node);
}

/** Brings up to date its default, its options, its limits and the texts that have been read. */
function settleSettings(node: FieldNode, isActive: boolean): void {
  const { host } = environmentOf(node);
  followDefault(node);
  if (hasOffer(node) && (host.isLive || isActive)) offerOptions(node, isActive);
  if (isActive) specOf(node);
  for (const derivation of derivationsOf(node)) {
    if (!derivation.takeNews()) continue;
    host.onChanged?.(node);
    // A list draws the titles of its rows.
    if (node.parent?.compiled.isArray) host.onChanged?.(node.parent);
  }
}

export function settle(node: FieldNode): void {
  let inactive = inactivity(node);
  if (inactive & REMOVED) return settleRemoved(node, inactive);
  const { host } = environmentOf(node);
  // The load that it waits for or that failed: of its spec, or else of its options.
  let unready: Load | undefined;
  if (isDeferred(node) && host.mayLoad && (host.isLive || !inactive)) {
    unready = loadDeferred(node);
    // The field that it has become may have conditions of its own.
    inactive = inactivity(node);
  }

  const { logic } = node.compiled;
  // A deferred field has nothing to check until its spec is there.
  const isUnloaded = !!(unready ?? logic?.load);
  if (logic?.compute) derive(node, 'compute');
  if (logic?.source && host.mayLoad && !isUnloaded) {
    // A server needs options only to check an answer.
    const needsOptions = host.isLive || (!inactive && answersOf(node).length);
    if (needsOptions) unready = loadOptions(node, logic.source, inactive);
  }
  if (logic) settleSettings(node, !inactive);
  if (logic?.source || isDeferred(node)) host.onChanged?.(node);
  setFlags(node, inactive | editingFlags(node));

  if (node.flags & INACTIVE || host.mayCheck?.(node) !== false) {
    return check(node, unready, isUnloaded);
  }
  // Where checks run only on request, the last verdict stands, but no rule goes on with an old
  // value.
  for (const run of ruleRunsOf(node)) {
    if (run.isPending) run.release();
  }
  publish(node, unready?.state === 'loading');
}
