// Lists the settings of an entry, from the properties that its type declares.
import type { PropertyKind } from '../../engine/definition/field-type.js';
import {
  FIELD_PROPERTIES,
  FORM_PROPERTIES,
  LAYOUT_PROPERTIES,
  type Properties,
} from '../../engine/definition/properties.js';
import { isPlain, own } from '../../support/data.js';
import { isParent, lineageOf, type Entry } from '../document/outline.js';
import { carryMultiple } from '../logic/multiple.js';
import { slotsOf } from '../logic/slots.js';
import {
  answerControl,
  dateControl,
  formatSettings,
  formatterSettings,
  missingMessageSettings,
  ruleSettings,
  underSettings,
} from './answer-settings.js';
import { controlFor, flagControl, jsonControl, lockedControl, type Control } from './controls.js';
import { keySettings, typeSettings, withKeyFromLabel } from './naming-settings.js';
import { LISTS, linesSetting } from './option-settings.js';
import { isCustom, propertySetting, rankOf } from './property-setting.js';
import type { Setting, Subject } from './setting.js';

/** These belong to the format, or only code can give them. */
const NEVER_SHOWN = ['formloom', '$schema', 'triggers'];
/** The properties of every field that mean something for one with no value, and for an unseen one. */
const WITHOUT_VALUE = ['type', 'key', 'label', 'visible', 'under', 'span', 'part', 'meta'];
const OF_UNSEEN = ['type', 'key', 'label', 'default', 'compute', 'sensitive', 'represent', 'meta'];

const only = (properties: Properties, names: string[]): Properties =>
  Object.fromEntries(names.map((name) => [name, properties[name]]));

/** The properties that the engine takes for an entry. */
export function propertiesOf({
  parent,
  type,
  shape,
}: Pick<Entry, 'type' | 'shape'> & { parent: unknown }): Properties {
  if (!parent) return FORM_PROPERTIES;
  return { ...(shape === 'layout' ? LAYOUT_PROPERTIES : FIELD_PROPERTIES), ...type?.properties };
}

function usefulProperties(entry: Entry): Properties {
  const { type, shape } = entry;
  if (shape === 'none') return { ...only(FIELD_PROPERTIES, WITHOUT_VALUE), ...type?.properties };
  return type?.unseen ? only(FIELD_PROPERTIES, OF_UNSEEN) : propertiesOf(entry);
}

/** Whether a property that is not set would have no effect on the field as it is. */
function isIdle(name: string, entry: Entry): boolean {
  const { spec, type, shape, parent } = entry;
  const isInRow = lineageOf(parent).some((outer) => outer.shape === 'list');
  const holdsOne = !!type?.properties?.multiple && !spec.multiple;
  const idle: Record<string, boolean> = {
    minItems: holdsOne,
    maxItems: holdsOne,
    unique: !isInRow,
    span: !(Number(parent?.spec.columns) > 1) && !isInRow,
    placeholder: !!shape || type?.writtenAs === 'boolean',
    default: !!shape || !!type?.holdsFiles,
    under: !!type?.isPage,
    compute: true,
  };
  return own(idle, name) ?? false;
}

/** `visible` and `enabled` are true unless they are set, so their boxes say the opposite. */
const negatedFlag = (value: unknown): Control => ({
  ...flagControl(value === false),
  parse: (answer) => (answer ? false : undefined),
});

function controlOf(name: string, kind: PropertyKind, subject: Subject): Control | undefined {
  const { spec, type } = subject.entry;
  const value = own(spec, name);
  const isFlag = value === undefined || typeof value === 'boolean';
  if (isCustom(name, subject)) return controlFor(name, kind, value, subject);
  if (isFlag && ['required', 'readonly'].includes(name)) return flagControl(value);
  if (isFlag && ['visible', 'enabled'].includes(name)) return negatedFlag(value);
  if (name === 'default') return answerControl(value, subject);
  const isDateLimit = ['min', 'max'].includes(name) && type?.writtenAs?.startsWith('date');
  return isDateLimit ? dateControl(value, subject) : controlFor(name, kind, value, subject);
}

/** The properties that have settings of their own making; nothing for any other. */
function specialSettings(
  name: string,
  kind: PropertyKind,
  subject: Subject,
): Setting[] | undefined {
  const { spec, type } = subject.entry;
  const value = own(spec, name);
  const isList = LISTS.includes(name) && `${kind}`.includes('array');
  if (isList && (value === undefined || Array.isArray(value))) return [linesSetting(name, subject)];
  if (isCustom(name, subject)) return undefined;
  if (name === 'key') return keySettings(subject);
  if (name === 'type') return typeSettings(subject);
  if (name === 'rules') return ruleSettings(subject);
  if (name === 'under') return underSettings(subject);
  if (name === 'formatter') return formatterSettings(value, subject);
  if (name !== 'format' || type?.writtenAs !== 'number') return undefined;
  return value === undefined || isPlain(value) ? formatSettings(value ?? {}, subject) : undefined;
}

const withConditionsFollowing = (setting: Setting): Setting => ({
  ...setting,
  edit: (answer) => (outline, entry) => {
    const next = setting.edit(answer)(outline, entry);
    return carryMultiple(next, next.at(entry.id));
  },
});

function settingsFor(name: string, kind: PropertyKind, subject: Subject): Setting[] {
  const { entry, say } = subject;
  const special = specialSettings(name, kind, subject);
  if (special) return special;
  if (slotsOf(entry).some((slot) => slot.id === name && slot.read(entry.spec) !== undefined)) {
    const locked = lockedControl('checkbox', say('inspector.byLogic'));
    return name === 'required' ? [propertySetting(name, locked, subject)] : [];
  }
  const control = controlOf(name, kind, subject);
  if (!control) return [];
  const setting = propertySetting(name, control, subject);
  if (name === 'label') return [withKeyFromLabel(setting)];
  if (name === 'multiple' && entry.type?.properties?.options) {
    return [withConditionsFollowing(setting)];
  }
  const isRare =
    control.field.part === 'json' && setting.value === null && !isCustom(name, subject);
  return [isRare || name === 'format' ? { ...setting, section: 'advanced' } : setting];
}

/** A property that the type does not have stays, and can be seen and taken away. */
function unknownSetting(name: string, subject: Subject): Setting {
  const setting = propertySetting(name, jsonControl(subject.entry.spec[name], subject), subject);
  const field = { ...setting.field, label: name, hint: subject.say('inspector.unknown') };
  return { ...setting, name: `unknown ${name}`, section: 'advanced', field };
}

export function settingsOf(subject: Subject): Setting[] {
  const { entry } = subject;
  const { spec } = entry;
  const useful = usefulProperties(entry);
  const all = propertiesOf(entry);
  const hidden = isParent(entry) ? [...NEVER_SHOWN, 'children', 'item'] : NEVER_SHOWN;
  const isShown = (name: string): boolean =>
    !hidden.includes(name) &&
    (own(spec, name) !== undefined || isCustom(name, subject) || !isIdle(name, entry));
  const settings = Object.keys({ ...useful, ...spec })
    .filter(isShown)
    .flatMap((name) => {
      const kind = own(all, name);
      return kind ? settingsFor(name, kind, subject) : unknownSetting(name, subject);
    });
  return [...settings, ...missingMessageSettings(subject)].sort((a, b) => rankOf(a) - rankOf(b));
}
