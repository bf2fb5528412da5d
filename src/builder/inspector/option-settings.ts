// The options of a field and the rows of a matrix: as lines, and one at a time in detail.
import type { NodeSpec } from '../../engine/definition/spec.js';
import type { Text } from '../../i18n/catalogue.js';
import { isPlain } from '../../support/data.js';
import type { Edit } from '../document/editor.js';
import { carryOptions } from '../document/keys.js';
import { asRecord, lineOf, linesOf, optionsFrom } from '../document/option-lines.js';
import { optionListsOf, type Entry, type Outline } from '../document/outline.js';
import { relink } from '../document/relink.js';
import { madeId, scopeOf } from '../document/scope.js';
import { isText } from '../document/texts.js';
import { replace, withProperty } from '../document/tree-edits.js';
import { flagControl, jsonControl, plainControl, textControl, type Control } from './controls.js';
import { propertySetting } from './property-setting.js';
import { Refusal, editNode, type Setting, type Subject } from './setting.js';

/** The lists that are edited as lines. */
export const LISTS = ['rows', 'options', 'suggestions'];

/** One option, or one row of a matrix. */
export interface ChosenOption {
  list: string;
  index: number;
}

export const listIn = (spec: NodeSpec, list: string): unknown[] =>
  Array.isArray(spec[list]) ? spec[list] : [];

/** The whole form with another list. The value of a matrix's row is the key of a field. */
function withList(
  outline: Outline,
  entry: Entry,
  [list, items]: [string, unknown[] | undefined],
  changes: Map<unknown, unknown>,
): Outline {
  const next = outline.of(replace(entry, withProperty(entry.spec, list, items)));
  if (list !== 'rows') return carryOptions(next, next.at(entry.id), changes);
  const aliases = new Map(
    [...changes].map(([old, now]) => [madeId(entry, old), madeId(entry, now)]),
  );
  return next.of(relink(next.root, { before: scopeOf(outline), after: scopeOf(next), aliases }));
}

export function linesSetting(list: string, subject: Subject): Setting {
  const { entry, language } = subject;
  const field = { type: 'textarea', minRows: 3, maxRows: 12 };
  const control = plainControl(field, linesOf(listIn(entry.spec, list), language) || undefined);
  return {
    ...propertySetting(list, control, subject),
    edit: (text: string | null) => (outline, selected) => {
      const { options, changes } = optionsFrom(text ?? '', listIn(selected.spec, list), language);
      const isNeeded = options.length > 0 || list !== 'suggestions';
      return withList(outline, selected, [list, isNeeded ? options : undefined], changes);
    },
  };
}

/** An option keeps its words when its value changes. Digits are a number. */
function editValue({ list, index }: ChosenOption, answer: string | null, subject: Subject): Edit {
  return (outline, entry) => {
    const items = listIn(entry.spec, list);
    const option = asRecord(items[index]);
    const text = answer?.trim() ?? '';
    const value = `${Number(text)}` === text ? Number(text) : text;
    if (!text) throw new Refusal(subject.say('inspector.noValue'));
    if (items.some((other, at) => at !== index && asRecord(other).value === value)) {
      throw new Refusal(subject.say('inspector.valueTaken'));
    }
    if (value === option.value) return outline;
    const changed = { ...option, value, label: option.label ?? `${option.value}` };
    const changes = new Map([[option.value, value]]);
    return withList(outline, entry, [list, items.with(index, changed)], changes);
  };
}

/** The settings of the option that is chosen. */
export function detailSettings(chosen: ChosenOption, subject: Subject): Setting[] {
  const { list, index } = chosen;
  const { spec, type } = subject.entry;
  const option = asRecord(listIn(spec, list)[index]);
  const setting = (name: string, control: Control): Setting => ({
    ...propertySetting(list, control, subject, `option.${name}`),
    name: `${list} ${index} ${name}`,
    section: 'details',
    edit: (answer) =>
      editNode((node) => {
        const old = asRecord(node[list][index]);
        const changed = withProperty(old, name, control.parse(answer, old[name]));
        return { ...node, [list]: node[list].with(index, changed) };
      }),
  });
  const words = (name: string): Setting => {
    const value = option[name];
    const fits = value === undefined || isText(value);
    return setting(name, fits ? textControl(value as Text, subject) : jsonControl(value, subject));
  };
  const box = { type: 'text', autocomplete: 'off' };
  const value = isPlain(option.value)
    ? setting('value', jsonControl(option.value, subject))
    : {
        ...setting('value', plainControl(box, `${option.value}`)),
        edit: (answer: string | null) => editValue(chosen, answer, subject),
      };
  if (type?.fieldsFor) return list === 'rows' ? [value, words('hint')] : [value];
  return [
    value,
    words('hint'),
    words('group'),
    setting('image', plainControl(box, option.image)),
    ...(spec.multiple ? [setting('exclusive', flagControl(option.exclusive))] : []),
  ];
}

/** All that can be chosen for its details. */
export function choicesOf({ entry, language }: Subject): (ChosenOption & { label: string })[] {
  return optionListsOf(entry).flatMap((list) =>
    listIn(entry.spec, list).map((option, index) => ({
      list,
      index,
      label: lineOf(option, language),
    })),
  );
}
