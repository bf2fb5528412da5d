// Keeps the options of a field current, and checks its answer against them.
import { first } from '../../support/async.js';
import { isMissing, toArray } from '../../support/data.js';
import type { Source } from '../definition/compiled-field.js';
import { OptionList } from '../rules/options.js';
import { RULE_FAILED, type Finding } from '../rules/rule.js';
import { NodeState } from '../store/node-state.js';
import { HIDDEN, type FieldNode } from '../store/node.js';
import { Signal, type Memo } from '../store/signal.js';
import { environmentOf } from './environment.js';
import { answersOf } from './held-value.js';
import { Loader, type Load } from './loads.js';
import { offerOf } from './offer.js';
import { optionWords } from './texts.js';
import { markChanged } from './values.js';

interface Supply {
  source?: Loader<OptionList>;
  /** Asks a search about the answers that its options so far do not hold. */
  lookup?: Loader<unknown>;
  /** Options that the program has set by hand. They stand until the source loads again. */
  manual?: OptionList;
  /** The options that hang on other answers, as they were when it was last settled. */
  offered?: OptionList;
}

/** An answer, with the load and the options that were current when it was given. */
interface Basis {
  value: unknown;
  load?: unknown;
  options: OptionList | undefined;
}

interface History {
  basis?: Basis;
  /** The last options that the host was told of. */
  told?: OptionList;
  /**
   * Whether it has been removed since it last loaded. What it loads on its return must not change
   * its answer.
   */
  isReturning?: boolean;
}

const supplies = new NodeState<Supply>();
const histories = new NodeState<History>();
/** Changes when a node's options have loaded or been set, for the texts that show their labels. */
const arrivals = new NodeState<Signal>();

/** Whether its options hang on other answers, with nothing to load. */
export const hasOffer = ({ compiled: { logic } }: FieldNode): boolean =>
  !!(logic?.optionsFrom || logic?.optionConditions);

/** @param reader - Comes to depend on them. */
export function optionsOf(node: FieldNode, reader?: Memo): OptionList | undefined {
  const { logic, options } = node.compiled;
  const supply = supplies.get(node);
  reader?.track(arrivals.ensure(node, () => new Signal()));
  if (supply?.manual) return supply.manual;
  if (logic?.source) return supply?.source?.load?.result;
  return reader && hasOffer(node) ? offerOf(node).get(reader) : (supply?.offered ?? options);
}

export const hasManualOptions = (node: FieldNode): boolean => !!supplies.get(node)?.manual;

export function setManualOptions(node: FieldNode, options: OptionList): void {
  supplies.ensure(node, () => ({})).manual = options;
  arrivals.get(node)?.invalidate();
}

/** The loader of its options, and that of the options behind its answers. */
export function optionLoadersOf(node: FieldNode): (Loader<unknown> | undefined)[] {
  const supply = supplies.get(node);
  return [supply?.source as Loader<unknown> | undefined, supply?.lookup];
}

/** For a node that is about to become another field. */
export const forgetOptions = (node: FieldNode): void => supplies.set(node, undefined);

/** For a node that starts afresh: its answer withdraws nothing, and it may be preselected again. */
export const forgetAnswerHistory = (node: FieldNode): void => histories.set(node, undefined);

export function noteOptionsRemoved(node: FieldNode): void {
  const history = histories.get(node);
  if (history) history.isReturning = true;
}

/**
 * A search shows only some of its options at a time, so it is asked about each answer that has not
 * come up.
 */
function lookUpWith(
  source: Source,
  node: FieldNode,
  load: Load<OptionList>,
  options: OptionList,
): Source {
  const { spec, logic } = node.compiled;
  return async (scope) => {
    const found: unknown[] = [];
    // To read the answer through `get` makes this load depend on it.
    const given = scope.get('.');
    // A disabled field reads as missing.
    const answers = logic?.codec || isMissing(given) ? answersOf(node) : toArray(given);
    for (const value of new Set(answers)) {
      if (options.find(value)) continue;
      const query = load.asked.value || typeof value === 'object' ? '' : String(value);
      const reply = await first(() => source({ ...scope, query, value }), scope.signal);
      const option = new OptionList(reply, spec.optionKey).find(value);
      if (option) found.push(option);
      // One answer that is no option settles a server's verdict. A live form has to know about
      // each.
      else if (!environmentOf(node).host.isLive) break;
    }
    return found;
  };
}

/** An answer that is new was given among the options that are current now. */
function historyOf(node: FieldNode, current: Pick<Basis, 'load' | 'options'>): History {
  const { value } = node;
  const history = histories.ensure(node, () => ({}));
  if (!history.basis || history.basis.value !== value) history.basis = { value, ...current };
  return history;
}

/**
 * Tells the host of new options, so that it can clear the answers that they withdraw, and
 * preselect.
 */
function tellHost(
  node: FieldNode,
  history: History,
  { load, options }: Pick<Basis, 'load' | 'options'>,
  isActive: boolean,
): void {
  const { host } = environmentOf(node);
  const { basis, isReturning } = history;
  // An inactive field keeps its answer: its source may offer nothing only because what it reads is
  // inactive too.
  if (basis?.options !== options && (isActive || isReturning)) {
    if (!isReturning) host.onOptionsReplaced?.(node, basis?.options);
    history.basis = { value: node.value, load, options };
  }
  if (history.told !== options) {
    history.told = options;
    // An object is submitted as its option's own, which is now another.
    if (typeof node.value === 'object' && !isMissing(node.value)) markChanged(node);
    if (!isReturning) host.onOptionsLoaded?.(node);
  }
  history.isReturning = false;
}

/**
 * Keeps the options of a field with a source loaded. Gives the load that the answer is waiting for,
 * or that failed.
 *
 * @param inactive - The flags that make it inactive.
 */
export function loadOptions(node: FieldNode, source: Source, inactive: number): Load | undefined {
  const isActive = !inactive;
  // A disabled field is still seen, and shows its answer by the option's label.
  const isSeen = !(inactive & HIDDEN);
  const { compiled } = node;
  const supply = supplies.ensure(node, () => ({}));
  supply.source ??= new Loader(
    node,
    // The rows of a matrix share one load.
    compiled.parent?.type.fieldsFor ? compiled.parent : compiled,
    source,
    (given) => new OptionList(given, compiled.spec.optionKey),
  );
  const before = supply.source.load;
  supply.source.refresh();
  const load = supply.source.load as Load<OptionList>;
  const options = load.result;
  if (before && load !== before) supply.manual = undefined;
  // What a look-up has found belongs to one list of options, and an Observable gives many.
  if (supply.lookup?.kind !== options) {
    supply.lookup?.release();
    supply.lookup = undefined;
  }

  const history = historyOf(node, { load, options });
  if (supply.manual) return undefined;
  if (!options) return load as Load;
  if (history.basis?.load === load) history.basis.options ??= options;

  const isUnknown = load.asked.query && answersOf(node).some((answer) => !options.find(answer));
  if (isUnknown && isSeen) {
    const learn = (found: unknown): unknown => options.learn(found);
    supply.lookup ??= new Loader(node, options, lookUpWith(source, node, load, options), learn);
    supply.lookup.refresh();
    if (supply.lookup.load?.state !== 'ready') return supply.lookup.load;
  } else {
    supply.lookup?.release();
  }
  arrivals.get(node)?.invalidate();
  tellHost(node, history, { load, options }, isActive);
  return undefined;
}

/** Keeps current the options of a field that hang on other answers. */
export function offerOptions(node: FieldNode, isActive: boolean): void {
  const supply = supplies.ensure(node, () => ({}));
  const options = offerOf(node).get();
  if (supply.offered && supply.offered !== options) supply.manual = undefined;
  supply.offered = options;
  const history = historyOf(node, { options });
  if (!supply.manual) tellHost(node, history, { options }, isActive);
}

/** @param unready - The load that the answer is waiting for, or that failed. */
export function checkAnswer(node: FieldNode, unready: Load | undefined): Finding | undefined {
  if (unready) return unready.state === 'error' ? RULE_FAILED : undefined;
  const options = optionsOf(node);
  if (!options) return undefined;
  const answers = answersOf(node);
  if (answers.some((value) => !options.offers(value))) return { code: 'notAnOption' };
  const chosen = answers.length > 1 ? answers.map((value) => options.find(value)) : [];
  const lone = chosen.find((option) => option?.exclusive === true);
  return (
    lone && {
      code: 'notAnOption',
      kind: 'exclusive',
      params: { exclusive: lone.value },
      shown: () => ({ option: optionWords(node, lone, 'label') }),
    }
  );
}
