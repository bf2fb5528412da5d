// How a type and an entry are named and shown.
import { TYPES } from '../../engine/definition/built-in-types.js';
import type { FieldType } from '../../engine/definition/field-type.js';
import { NAMES, type Registry } from '../../engine/definition/registry.js';
import { localize } from '../../i18n/catalogue.js';
import { own } from '../../support/data.js';
import type { Use } from '../document/dependents.js';
import { hasValue, isParent, typeNamed, type Entry } from '../document/outline.js';
import { placesAround, type Place } from '../document/scope.js';
import { isText } from '../document/texts.js';
import { capitalize, humanize, type Say } from '../words.js';
import { FORM_ICON, PLAIN_ICON, TYPE_ICONS } from './built-in-icons.js';

const LONGEST_NAME = 80;

export interface Presentation {
  name: string;
  type: FieldType | undefined;
  /** As it stands in the middle of a sentence. */
  label: string;
  hint: string;
  icon: string;
}

export const isBuiltIn = (name: string, type: FieldType | undefined): boolean =>
  !!type && type === own(TYPES, name);

export function present(name: string, type: FieldType | undefined, say: Say): Presentation {
  const { label, hint, icon } = type?.editor ?? {};
  const shipped = (key: string): string | undefined =>
    isBuiltIn(name, type) ? say.maybe(`${key}.${name}`) : undefined;
  return {
    name,
    type,
    label: localize(label, say.locale) || (shipped('type') ?? humanize(`${name}`)),
    hint: localize(hint, say.locale) || (shipped('about') ?? ''),
    icon: icon ?? own(TYPE_ICONS, name) ?? PLAIN_ICON,
  };
}

export function presentEntry({ spec, type, parent }: Entry, say: Say): Presentation {
  if (parent) return present(spec.type, type, say);
  return { name: '', type, label: say('form'), hint: '', icon: FORM_ICON };
}

/** The properties by which a type does its work, each of which names a function of the registry. */
const NEEDED = ['run', 'load'];

/** A button with nothing to run is of no use. */
function canWork({ properties }: FieldType, registry: Registry): boolean {
  const needs = NEEDED.filter((name) => own(properties, name));
  return needs.every((name) => Object.keys(registry[NAMES[name][0]] ?? {}).length > 0);
}

/** The types on offer: those that ask for an answer, and the rest. */
export function paletteOf(
  registry: Registry,
  say: Say,
): Record<'fields' | 'layout', Presentation[]> {
  const names = new Set(
    [registry.types, TYPE_ICONS, TYPES].flatMap((one) => Object.keys(one ?? {})),
  );
  const offered = [...names]
    .map((name) => present(name, typeNamed(name, registry), say))
    .filter(({ name, type }) => type && (!isBuiltIn(name, type) || canWork(type, registry)));
  const arranges = ({ type }: Presentation): boolean =>
    isParent({ type }) || !hasValue({ shape: type?.shape }) || !!type?.unseen;
  return { fields: offered.filter((one) => !arranges(one)), layout: offered.filter(arranges) };
}

function ownName({ spec }: Pick<Entry, 'spec'>, language: string): string {
  const text = [spec.label, spec.title, spec.text].find(isText);
  const words = localize(text, language)
    .replace(/^#+ |\*\*/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  const name = words || `${spec.key ?? ''}`;
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name;
}

/** Its label or title in the form's main language, or else its key, or else its type. */
export const nameOf = (entry: Entry, language: string, say: Say): string =>
  ownName(entry, language) || capitalize(presentEntry(entry, say).label, say.locale);

/** The name of a field, after those of the groups and lists that it is in. */
export const fullNameOf = (place: Place, language: string): string =>
  placesAround(place)
    .slice(0, -1)
    .map((one) => ownName(one, language))
    .filter(Boolean)
    .reverse()
    .join(' › ');

/** The plain words for a property. */
export function propertyName(name: string, { type }: Pick<Entry, 'type'>, say: Say): string {
  const declared = localize(own(type?.editor?.settings, name)?.label, say.locale);
  return declared || (say.maybe(`setting.${name}`) ?? capitalize(humanize(name), say.locale));
}

/** The plain words for a property that holds an expression, or else for the property as a setting. */
export const useName = ({ entry, property }: Use, say: Say): string =>
  say.maybe(`logic.${property}`) ?? propertyName(property, entry, say);
