// Plain functions on a field's options and answers.
import type { Field, Option } from '../../engine/index.js';
import { same } from '../../support/data.js';

/** Options in runs that share a group, in their order. */
export function runsOf<T extends { group?: string }>(options: readonly T[]): T[][] {
  const runs: T[][] = [];
  for (const option of options) {
    const run = runs.at(-1);
    if (run && run[0].group === option.group) run.push(option);
    else runs.push([option]);
  }
  return runs;
}

/** The options on offer, and after them any answer that is not, so that it stays in sight. */
export function shownOptions({
  options,
  selectedOptions,
}: Pick<Field, 'options' | 'selectedOptions'>): readonly Option[] {
  const notOffered = selectedOptions.filter(
    ({ value }) => !options.some((option) => option.value === value),
  );
  return notOffered.length ? [...options, ...notOffered] : options;
}

/** The answers of a field with one more or one fewer. An exclusive option never stays beside another. */
export function toggled(field: Field, option: Option): unknown[] {
  const chosen = field.selectedOptions;
  const others = chosen.filter(({ value }) => !same(value, option.value));
  const kept =
    option.exclusive === true ? [] : others.filter(({ exclusive }) => exclusive !== true);
  return (others.length < chosen.length ? others : [...kept, option]).map(({ value }) => value);
}
