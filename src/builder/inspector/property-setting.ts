// Makes a setting of a property and its control, with its words and its place in the inspector.
import { localize } from '../../i18n/catalogue.js';
import { isPlain, own } from '../../support/data.js';
import { withProperty } from '../document/tree-edits.js';
import { isBuiltIn, propertyName } from '../types/presentation.js';
import type { Control } from './controls.js';
import { editNode, type Section, type Setting, type Subject } from './setting.js';

/** The settings that come before the rest, in their order. Any other is advanced. */
const LAYOUT: [Section, string][] = [
  ['main', 'title label text hint rows options required multiple input mode look minText maxText'],
  ['main', 'format currency addText run load completed key'],
  ['limits', 'min max step integer minLength maxLength minItems maxItems accept maxSize unique'],
  ['limits', 'pattern mask rules valueMissing'],
  ['look', 'type default placeholder prefix suffix decimals columns span width inline searchable'],
  ['look', 'entry counter minRows maxRows spinner liveGrouping trueText falseText itemTitle'],
  ['look', 'removeText collapsible collapsed hideLabel under markup'],
];

const PLACES = LAYOUT.flatMap(([section, names]) =>
  names.split(' ').map((name) => ({ section, name })),
);

/** Where a setting stands in its section. What is not listed comes last, but before the key. */
export function rankOf({ name }: Setting): number {
  const index = PLACES.findIndex((place) => place.name === name);
  if (name === 'key') return PLACES.length + 1;
  return index < 0 ? PLACES.length : index;
}

/** Whether a property is one that a registry's type has declared. */
export const isCustom = (name: string, { entry: { spec, type, parent } }: Subject): boolean =>
  !!parent && !isBuiltIn(spec.type, type) && !!own(type?.properties, name);

function sectionOf(name: string, subject: Subject): Section {
  if (isCustom(name, subject)) return 'main';
  return PLACES.find((place) => place.name === name)?.section ?? 'advanced';
}

/** @param name - That of the setting, where a property has several. */
export function propertySetting(
  property: string,
  { field, value, parse }: Control,
  subject: Subject,
  name = property,
): Setting {
  const { entry, say } = subject;
  const hint = isCustom(name, subject)
    ? localize(own(entry.type?.editor?.settings, name)?.hint, say.locale)
    : say.maybe(`hint.${name}`);
  return {
    name,
    property,
    section: sectionOf(name, subject),
    field: { label: propertyName(name, entry, say), ...(hint && { hint }), ...field },
    value,
    edit: (answer) =>
      editNode((spec) => withProperty(spec, property, parse(answer, own(spec, property)))),
  };
}

/** Edits one property of an object, which goes when it has no more. */
export const inside = (name: string, control: Control): Control => ({
  ...control,
  parse(answer, old) {
    const record = isPlain(old) ? old : {};
    const changed = withProperty(record, name, control.parse(answer, record[name]));
    return Object.keys(changed).length ? changed : undefined;
  },
});
