// Takes from fields what `lint` objects to, such as a default that is no option, and reports it.
import type { NodeSpec } from '../../../engine/definition/spec.js';
import { printFragment } from '../../../engine/path/fragment.js';
import { lint } from '../../../lint/lint.js';
import { report, type Place } from './place.js';

/** What may be left out, the least loss first. What is always shown must not stay required. */
const SUSPECTS = [
  ['default'],
  ['rules'],
  ['required'],
  ['visible', 'required'],
  ['pattern'],
  ['step'],
  ['min', 'max'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['options'],
];

const without = (field: NodeSpec, names: string[]): NodeSpec =>
  Object.fromEntries(Object.entries(field).filter(([name]) => !names.includes(name))) as NodeSpec;

/** @param placeOf - Gives the place of the field with a key. */
export function mend(given: NodeSpec[], placeOf: (key: string) => Place): NodeSpec[] {
  let fields = given;
  for (const { where, message } of lint({ children: given })) {
    const index = fields.findIndex(({ key = '' }) => where === `field /${printFragment(key)}`);
    const field = fields[index];
    if (!field) continue;
    const hasProblem = (children: NodeSpec[]): boolean =>
      lint({ children }).some((other) => other.where === where && other.message === message);
    // Most problems show in the field alone, which is far quicker to check than all of them.
    const isOwn = hasProblem([field]) && !field.visible && typeof field.required !== 'string';
    const isCuredBy = (names: string[]): boolean => {
      const reduced = without(field, names);
      return !hasProblem(isOwn ? [reduced] : fields.with(index, reduced));
    };
    if (!isOwn && !hasProblem(fields)) continue;
    const names = SUSPECTS.map((some) => some.filter((name) => field[name] !== undefined))
      .filter((some) => some.length)
      .find(isCuredBy);
    if (!names) continue;
    fields = fields.with(index, without(field, names));
    const quoted = names.map((name) => `"${name}"`).join(' and ');
    report(placeOf(field.key ?? ''), `${quoted} had to be left out: ${message}`);
  }
  return fields;
}
