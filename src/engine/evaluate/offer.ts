// Works out the options of a field that hang on other answers. Nothing has to load for those.
import { isMissing, isRecord, toArray } from '../../support/data.js';
import type { CompiledField, OptionCondition } from '../definition/compiled-field.js';
import type { Expression } from '../expression/compile.js';
import { digestOf } from '../expression/digests.js';
import { isTrue } from '../expression/operators.js';
import { OptionList, keyOf } from '../rules/options.js';
import type { FieldNode } from '../store/node.js';
import { derivation, type Derivation } from './derivations.js';
import { labelOfAnswer } from './texts.js';

/** The lists of a field by how its conditions came out, so that the rows of a table share them. */
const outcomes = new WeakMap<CompiledField, Map<string, OptionList>>();
const MOST_OUTCOMES = 100;

function underConditions(conditions: OptionCondition[], reader: Derivation): OptionList {
  const { compiled } = reader.node;
  const results = conditions.map(({ evaluate }) => isTrue(reader.evaluate(evaluate)));
  const known = outcomes.get(compiled) ?? new Map<string, OptionList>();
  const outcome = results.map(Number).join('');
  const shared = known.get(outcome);
  if (shared) return shared;

  const options = compiled.options?.items.map((option) => ({ ...option })) ?? [];
  const hidden = new Set<number>();
  conditions.forEach(({ index, property }, place) => {
    if (property === 'disabled') options[index].disabled = results[place];
    else if (!results[place]) hidden.add(index);
  });
  const shown = options.filter((_, index) => !hidden.has(index));
  const list = new OptionList(shown, compiled.spec.optionKey);
  if (known.size >= MOST_OUTCOMES) known.clear();
  outcomes.set(compiled, known.set(outcome, list));
  return list;
}

/** An option for each answer that is there, once. */
function listOf(answers: readonly unknown[]): OptionList {
  const options = answers
    .map((answer) => (isRecord(answer) ? answer : { value: answer }))
    .filter(({ value }) => !isMissing(value) && `${value}`.trim());
  const byValue = new Map(options.map((option) => [keyOf(option.value), option]));
  return new OptionList([...byValue.values()], undefined);
}

function fromAnswers(expression: Expression, reader: Derivation): OptionList {
  const answers = toArray(reader.evaluate(expression));
  const source = expression.field && reader.find(expression.field);
  if (!source || !source.compiled.type.properties?.options) return digestOf(answers, listOf);
  return listOf(answers.map((value) => ({ value, label: labelOfAnswer(source, value, reader) })));
}

function workOut(reader: Derivation): OptionList {
  const { optionsFrom, optionConditions = [] } = reader.node.compiled.logic ?? {};
  return optionsFrom ? fromAnswers(optionsFrom, reader) : underConditions(optionConditions, reader);
}

export const offerOf = (node: FieldNode): Derivation<OptionList> =>
  derivation(node, 'options', workOut);
