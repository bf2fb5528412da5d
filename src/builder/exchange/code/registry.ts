// Writes a registry with a placeholder for each name that a definition expects of one.
import type { Registry } from '../../../engine/definition/registry.js';
import type { FormSpec } from '../../../engine/definition/spec.js';
import { FIELD_PROPERTIES } from '../../../engine/definition/properties.js';
import { lint } from '../../../lint/lint.js';
import { isRecord, own, type Values } from '../../../support/data.js';
import { quote, verbatim, type Code } from './print.js';

type Table = keyof Registry;
type Name = [table: Table, name: string];

/** By what the engine calls an unknown name: the table in which it has looked for it. */
const TABLES: Record<string, Table> = {
  type: 'types',
  rule: 'rules',
  function: 'functions',
  'name in "options"': 'sources',
  'name in "suggestions"': 'sources',
  'name in "load"': 'sources',
  'name in "run"': 'actions',
  'name in "upload"': 'actions',
  'name in "unavailable"': 'functions',
  'name in "as"': 'functions',
  'name in "codec"': 'codecs',
  'name in "formatter"': 'formatters',
};
const UNKNOWN_NAME = /unknown (type|rule|function|name in "\w+") "(.*?)"(?:$|: did you| \(char)/s;

/** The functions that an entry has, where it is not a function itself. */
const METHODS: Partial<Record<Table, string[]>> = {
  types: ['accepts'],
  codecs: ['is', 'encode', 'decode'],
  formatters: ['format', 'caret'],
};

/** The helper that the placeholders call. */
export const TO_DO = `const toDo = (name: string) => (): never => {
  throw new Error(\`Write "\${name}" in the registry\`);
};`;

function nodesIn(node: unknown): Values[] {
  if (!isRecord(node)) return [];
  return [node, ...[node.children, node.item].flat().flatMap(nodesIn)];
}

/** A type has to declare each property that its fields have beyond the common ones. */
function propertiesOf(type: string, spec: FormSpec): Values {
  const fields = nodesIn(spec).filter((node) => node.type === type);
  const names = fields.flatMap(Object.keys).filter((name) => !own(FIELD_PROPERTIES, name));
  return Object.fromEntries(names.map((name) => [name, 'any']));
}

function registryOf(names: Name[], spec: FormSpec, functionFor: (name: string) => unknown): Values {
  const registry: Record<string, Values> = {};
  for (const [table, name] of names) {
    const methods = METHODS[table]?.map((method) => [method, functionFor(name)]);
    const entry = methods ? Object.fromEntries(methods) : functionFor(name);
    if (table === 'types') entry.properties = propertiesOf(name, spec);
    registry[table] = { ...registry[table], [name]: entry };
  }
  return registry;
}

/** One unknown name can hide another, so this asks again until no new one shows. */
function namesIn(spec: FormSpec): Name[] {
  const found = new Map<string, Name>();
  let count;
  do {
    count = found.size;
    const registry = registryOf([...found.values()], spec, () => () => false);
    for (const { message } of lint(spec, registry)) {
      const [, kind, name] = UNKNOWN_NAME.exec(message) ?? [];
      const table = own(TABLES, kind);
      if (table) found.set(`${table} ${name}`, [table, name]);
    }
  } while (found.size > count);
  return [...found.values()];
}

/** The registry as a value to print, or nothing where the definition needs none. */
export function placeholdersFor(spec: FormSpec): Values | undefined {
  const names = namesIn(spec);
  const placeholder = (name: string): Code => verbatim(`toDo(${quote(name)})`);
  return names.length ? registryOf(names, spec, placeholder) : undefined;
}
