// Writes each node of a definition as a call of its builder, or as an object where none fits.
import type { Declaration } from '../../../engine/definition/builder.js';
import type { FieldType } from '../../../engine/definition/field-type.js';
import { FIELD_PROPERTIES, LAYOUT_PROPERTIES } from '../../../engine/definition/properties.js';
import * as builders from '../../../engine/definition/types/index.js';
import { isRecord, own, type Values } from '../../../support/data.js';
import { Code, call, print } from './print.js';

const BUILDERS = new Map(
  Object.entries(builders).map(([name, builder]) => {
    const [typeName, type] = (builder as unknown as Declaration).declares;
    return [typeName as unknown, { name, type }];
  }),
);

/** The engine takes these on a type, but the signature of its builder does not. */
const NOT_IN_SIGNATURE: Record<string, string[]> = {
  content: Object.keys(FIELD_PROPERTIES).filter(
    (name) => !['label', 'visible', 'under', 'span', 'part', 'meta'].includes(name),
  ),
  page: ['meta'],
  section: ['meta'],
  table: ['columns', 'item'],
};

/** An option may carry data of its own, which a builder takes for a misspelling. */
const OPTION_PROPERTIES = 'value label disabled group hint image exclusive visible'.split(' ');

const hasExtras = (option: unknown): boolean =>
  isRecord(option) && Object.keys(option).some((name) => !OPTION_PROPERTIES.includes(name));

function takesSettings(name: string, { shape, properties }: FieldType, settings: Values): boolean {
  const known = { ...(shape === 'layout' ? LAYOUT_PROPERTIES : FIELD_PROPERTIES), ...properties };
  const isTaken = (property: string): boolean =>
    !!own(known, property) && !NOT_IN_SIGNATURE[name]?.includes(property);
  const { options } = settings;
  return (
    Object.keys(settings).every(isTaken) && !(Array.isArray(options) && options.some(hasExtras))
  );
}

function hasItsParts({ properties }: FieldType, { children, item }: Values): boolean {
  if (!properties?.children) return children === undefined;
  return item === undefined ? Array.isArray(children) : children === undefined;
}

export class NodeWriter {
  /** The names of the builders that have been called. */
  readonly used = new Set<string>();

  /** A copy of a form or a node, with code in the place of the nodes that it holds. */
  withInnerNodes(node: Values): Values {
    const { children, item } = node;
    const copy = { ...node };
    if (Array.isArray(children)) copy.children = children.map((child) => this.#write(child));
    if (isRecord(item)) copy.item = this.#write(item);
    return copy;
  }

  #write(given: unknown): unknown {
    if (!isRecord(given)) return given;
    const node = this.withInnerNodes(given);
    return this.#callFor(node) ?? new Code((indent, taken) => print(node, indent, taken));
  }

  #callFor(node: Values): Code | undefined {
    const builder = BUILDERS.get(node.type);
    if (!builder) return undefined;
    const { name, type } = builder;
    const { [type.leadsWith ?? 'key']: lead, children, ...settings } = node;
    delete settings.type;
    const hasLead = typeof lead === 'string' || (!!type.leadsWith && isRecord(lead));
    if (!hasLead || !hasItsParts(type, node) || !takesSettings(name, type, settings)) {
      return undefined;
    }
    this.used.add(name);
    const rest = [Object.keys(settings).length ? settings : undefined, children];
    return call(name, [lead, ...rest.filter((part) => part !== undefined)]);
  }
}
