import type { Source } from '../definition/def.js';
import { OptionList } from '../rules/options.js';
import { RULE_FAILED, type Finding } from '../rules/rule.js';
import { first } from '../support/async.js';
import { isMissing, toArray } from '../support/data.js';
import { Loader, type Load } from './loads.js';
import type { Node } from './node.js';
import { optionsOf, refusal } from './read.js';

export const answersOf = (node: Node): readonly unknown[] =>
  refusal(node, node.value) ? [] : node.def.many ? toArray(node.value) : node.value === null ? [] : [node.value];

/** A search shows only some of its options at a time, so it is asked about each answer that has not come up. */
function lookUpSource(node: Node, { resolves }: Load<OptionList>, options: OptionList): Source {
  const { spec, logic } = node.def;
  return async (scope) => {
    const found: unknown[] = [];
    // Reading the answer through `get` makes this load depend on it.
    const given = scope.get('.');
    for (const value of new Set(logic!.codec ? answersOf(node) : toArray(given))) {
      if (options.find(value)) continue;
      const query = resolves || typeof value === 'object' ? '' : String(value);
      const reply = new OptionList(
        await first(() => logic!.source!({ ...scope, query, value }), scope.signal),
        spec.optionKey,
      );
      const option = reply.find(value);
      if (option) found.push(option);
      // One answer that is no option settles a server's verdict. A live form has to know about each.
      else if (!node.tree.live) break;
    }
    return found;
  };
}

/** Keeps the options of a field with a source loaded. Gives the load that the answer is waiting for, or that failed. */
export function loadOptions(node: Node, active: boolean): Load<unknown> | undefined {
  const { def, state, tree } = node;
  const logic = def.logic!;
  const loader = (state.source ??= new Loader(
    node,
    logic,
    logic.source!,
    (given) => new OptionList(given, def.spec.optionKey),
  ));
  const before = loader.load;
  loader.refresh();
  const load = loader.load!;
  if (before && load !== before) state.options = undefined;
  const options = load.result;
  // What a look-up has found belongs to one list of options, and an Observable gives many.
  if (state.lookup && state.lookup.kind !== options) {
    state.lookup.release();
    state.lookup = undefined;
  }
  if (!state.basis || state.basis.value !== node.value) state.basis = { value: node.value, load, options };
  if (state.options) return undefined;
  if (!options) return load as Load<unknown>;
  if (state.basis.load === load) state.basis.options ??= options;

  if (active && load.searches && answersOf(node).some((value) => !options.find(value))) {
    (state.lookup ??= new Loader(node, options, lookUpSource(node, load, options), (found) =>
      options.learn(found),
    )).refresh();
    if (state.lookup.load!.state !== 'ready') return state.lookup.load as Load<unknown>;
  } else state.lookup?.release();

  // An inactive field keeps its answer: its source may offer nothing only because what it reads is inactive too.
  if (state.basis.options !== options && (active || state.wasRemoved)) {
    if (!state.wasRemoved) tree.live?.clearWithdrawn(node, state.basis.options);
    state.basis = { value: node.value, load, options };
  }
  if (state.preselectedFrom !== options) {
    state.preselectedFrom = options;
    if (typeof node.value === 'object' && !isMissing(node.value)) tree.disturb(node);
    if (!state.wasRemoved) tree.live?.preselect(node);
  }
  state.wasRemoved = false;
  return undefined;
}

export function checkAnswer(node: Node, load: Load<unknown> | undefined): Finding | undefined {
  if (load) return load.state === 'error' ? RULE_FAILED : undefined;
  const options = optionsOf(node);
  return options && answersOf(node).some((value) => !options.offers(value)) ? { code: 'notAnOption' } : undefined;
}
