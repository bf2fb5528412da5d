// Goes through every text of a node that can name another field.
import { DERIVED } from '../../engine/definition/compiled-field.js';
import { takesOptionSources } from '../../engine/definition/field-type.js';
import { settingExpressionsOf } from '../../engine/definition/setting-expressions.js';
import type { NodeSpec } from '../../engine/definition/spec.js';
import { OF_OPTIONS, OF_PARTS } from '../../engine/definition/templates.js';
import { isPlain, type Values } from '../../support/data.js';
import { lineageOf, type Entry } from './outline.js';
import type { Notation } from './reads.js';
import type { Origin, Place } from './scope.js';
import { mapItems, withProperty } from './tree-edits.js';

/** Where the search for a name starts, by the place of the node that has the text. */
export type Viewpoint = (place: Place) => Origin;

export const beside: Viewpoint = (place) => ({ place, inside: false });
export const within: Viewpoint = (place) => ({ place, inside: true });
const inRow: Viewpoint = (place) => within(place.row ?? place);
const inParent: Viewpoint = (place) => within(place.parent ?? place);
/** From one of the fields that a type makes. */
export const inMadeField: Viewpoint = (place) =>
  beside({ ...place, parent: place, fields: undefined });

export interface Mention {
  /** The property of the node that holds it. */
  property: string;
  text: string;
  notation: Notation;
  viewpoint: Viewpoint;
}

/** Stands for every item of a list, or every value of an object. */
const EACH = '*';

/** Where in a node such texts can stand, and how they are read. */
type Site = [path: string[], notation: Notation, viewpoint: Viewpoint];

/** Text is a string, or strings by language. */
const templateSites = (path: string[], viewpoint = within): Site[] => [
  [path, 'template', viewpoint],
  [[...path, EACH], 'template', viewpoint],
];

function optionSites({ spec, type }: Entry, hasMarkup: boolean): Site[] {
  const isMade = !!type?.fieldsFor;
  const [forCondition, forText] = isMade ? [inMadeField, inMadeField] : [beside, within];
  const lists = isMade ? ['options', 'rows'] : ['options'];
  const sites = lists.flatMap((list): Site[] => [
    ...['visible', 'disabled', 'enabled', 'required'].map((name): Site => [
      [list, EACH, name],
      'expression',
      forCondition,
    ]),
    ...(hasMarkup ? OF_OPTIONS : []).flatMap((name) => templateSites([list, EACH, name], forText)),
  ]);
  if (!type || !takesOptionSources(type)) return sites;
  return [
    ...sites,
    [['options', 'from'], 'expression', forText],
    [['options', 'url'], spec.searchable ? 'search' : 'template', forText],
  ];
}

function sitesOf(entry: Entry): Site[] {
  const { spec, type, parent, shape } = entry;
  const hasMarkup = lineageOf(entry).at(-1)?.spec.markup === true;
  const settings = type ? settingExpressionsOf({ written: spec, type }) : [];
  const templates = [...(type?.templates ?? []), ...(hasMarkup ? OF_PARTS : [])];
  const sites: Site[] = [
    ...DERIVED.map((name): Site => [[name], 'expression', beside]),
    ...settings.map(([name]): Site => [[name, 'expression'], 'expression', within]),
    ...templates.flatMap((name) => templateSites([name])),
    [['rules', EACH, 'assert'], 'expression', within],
    [['rules', EACH, 'path'], 'path', within],
  ];
  if (spec.options || spec.rows) sites.push(...optionSites(entry, hasMarkup));
  if (!type?.properties?.under) sites.push([['under', 'field'], 'name', beside]);
  if (!parent) sites.push(...templateSites(['completed']));
  if (shape === 'list') {
    sites.push(...templateSites(['itemTitle'], inRow), [['footer', EACH], 'path', inParent]);
  }
  return sites;
}

function mapAt(value: unknown, path: string[], change: (text: string) => string): unknown {
  const [step, ...rest] = path;
  if (step === undefined) return typeof value === 'string' ? change(value) : value;
  if (Array.isArray(value)) {
    return step === EACH ? mapItems(value, (item) => mapAt(item, rest, change)) : value;
  }
  if (!isPlain(value)) return value;
  return (step === EACH ? Object.keys(value) : [step]).reduce<Values>(
    (record, name) => withProperty(record, name, mapAt(record[name], rest, change)),
    value,
  );
}

/** The entry's spec with each mention changed; the spec itself where none has. */
export function mapMentions(entry: Entry, change: (mention: Mention) => string): NodeSpec {
  let { spec } = entry;
  for (const [path, notation, viewpoint] of sitesOf(entry)) {
    const [property] = path;
    if (spec[property] === undefined) continue;
    spec = mapAt(spec, path, (text) => change({ property, text, notation, viewpoint })) as NodeSpec;
  }
  return spec;
}

export function mentionsOf(entry: Entry): Mention[] {
  const mentions: Mention[] = [];
  mapMentions(entry, (mention) => {
    mentions.push(mention);
    return mention.text;
  });
  return mentions;
}
