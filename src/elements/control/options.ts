import type { Field, Option } from '../../engine/index.js';
import { same } from '../../support/data.js';

/** Options in runs that share a group, in their order. */
export function runsOf<T extends { group?: string }>(options: readonly T[]): T[][] {
  const runs: T[][] = [];
  for (const option of options) {
    if (runs.length && runs.at(-1)![0].group === option.group) runs.at(-1)!.push(option);
    else runs.push([option]);
  }
  return runs;
}

/** The answers of a field with one more or one fewer. */
export function toggled(field: Field, option: Option): unknown[] {
  const values = field.selectedOptions.map(({ value }) => value);
  const others = values.filter((value) => !same(value, option.value));
  return others.length < values.length ? others : [...values, option.value];
}
