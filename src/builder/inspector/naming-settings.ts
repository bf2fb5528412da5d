// The label, the key and the type of a field.
import { TYPES } from '../../engine/definition/built-in-types.js';
import { FIELD_PROPERTIES } from '../../engine/definition/properties.js';
import { own } from '../../support/data.js';
import { freeKey, rename, rivalFor } from '../document/keys.js';
import { hasValue, isItem, typeNamed } from '../document/outline.js';
import { replace } from '../document/tree-edits.js';
import { keyFrom } from '../exchange/key-from.js';
import { isBuiltIn, nameOf, present } from '../types/presentation.js';
import { keyFollowsLabel, withKeyFollowing } from '../types/starter.js';
import { capitalize } from '../words.js';
import { plainControl } from './controls.js';
import { propertySetting } from './property-setting.js';
import { Refusal, type Setting, type Subject } from './setting.js';

/** The key of a field that has just been added follows its label. */
export const withKeyFromLabel = (setting: Setting): Setting => ({
  ...setting,
  edit:
    (label: string | null) =>
    (outline, { id }) => {
      const next = setting.edit(label)(outline, outline.at(id));
      const entry = next.at(id);
      if (!keyFollowsLabel(entry.spec) || !hasValue(entry)) return next;
      const wanted = keyFrom(label ?? '', `${entry.spec.key}`);
      return rename(
        next,
        entry,
        freeKey(wanted, (key) => !!rivalFor(next, entry, key)),
      );
    },
});

export function keySettings(subject: Subject): Setting[] {
  const { entry, say, language } = subject;
  const needsKey = hasValue(entry) && !isItem(entry);
  const { key: current } = entry.spec;
  if (!needsKey && current === undefined) return [];
  const field = { type: 'text', autocomplete: 'off', autocapitalize: 'off', part: 'code-box' };
  const control = plainControl(field, current === undefined ? current : `${current}`);
  const setting: Setting = {
    ...propertySetting('key', control, subject),
    edit: (answer: string | null) => (outline, selected) => {
      const key = answer?.trim() || undefined;
      if (!key && needsKey) throw new Refusal(say('inspector.noKey'));
      const rival = key && rivalFor(outline, selected, key);
      if (rival) {
        throw new Refusal(say('inspector.keyTaken', { name: nameOf(rival, language.tag, say) }));
      }
      const fixed = outline.of(replace(selected, withKeyFollowing(selected.spec, false)));
      return rename(fixed, fixed.at(selected.id), key);
    },
  };
  return [setting];
}

/** Offers the types that hold the same answers and take all that the field has, so nothing is lost. */
export function typeSettings(subject: Subject): Setting[] {
  const { entry, outline, say } = subject;
  const { spec, type } = entry;
  if (!type || !hasValue(entry) || !isBuiltIn(spec.type, type)) return [];
  const hasRowsOfLeaves = entry.children.every((child) => !child.shape);
  const alike = Object.entries(TYPES).filter(
    ([name, other]) =>
      other === typeNamed(name, outline.registry) &&
      other.accepts === type.accepts &&
      other.shape === type.shape &&
      other.writtenAs === type.writtenAs &&
      !!(other.writtenAs ?? (other.shape === 'list' && hasRowsOfLeaves && !spec.item)) &&
      Object.keys(spec).every((one) => own(FIELD_PROPERTIES, one) ?? own(other.properties, one)),
  );
  if (alike.length < 2) return [];
  const options = alike.map(([name, other]) => ({
    value: name,
    label: capitalize(present(name, other, say).label, say.locale),
  }));
  const field = { type: 'picker', options, required: true };
  const control = { field, value: spec.type, parse: (answer: unknown) => answer ?? spec.type };
  return [propertySetting('type', control, subject)];
}
