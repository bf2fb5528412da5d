import { tsImport } from 'tsx/esm/api';
import { lateTags } from './element-list.mjs';

const NODE = { $ref: '#/definitions/node' };
const TEXT = { $ref: '#/definitions/text' };
/** Among children, whatever has a value needs a key. */
const CHILD = {
  allOf: [
    NODE,
    {
      if: { properties: { type: { enum: ['page', 'section', 'empty', 'content'] } } },
      else: { required: ['key'] },
    },
  ],
};

const closed = (properties, required) => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});

const STRING = { type: 'string' };
const EXPRESSION = closed({ expression: STRING }, ['expression']);
const UNDER = closed({ field: STRING, option: {} }, ['field', 'option']);
const SUPPLIED_OPTIONS = [
  closed({ from: STRING }, ['from']),
  closed({ url: STRING, items: STRING, value: STRING, label: STRING }, ['url']),
];

function schemaOf(kind, name) {
  if (/^(min|max)(Items)?$/.test(name)) return { anyOf: [schemaOf(kind), EXPRESSION] };
  if (name === 'under') return UNDER;
  if (name === 'options') return { anyOf: [{ type: 'array' }, STRING, ...SUPPLIED_OPTIONS] };
  if (name === 'children') return { type: 'array', items: CHILD };
  if (name === 'item') return NODE;
  if (name === 'rules') return { type: 'array', items: { $ref: '#/definitions/rule' } };
  if (Array.isArray(kind)) return { enum: kind };
  if (kind === 'any') return {};
  if (kind === 'count') return { type: 'integer', minimum: 0 };
  if (kind.startsWith('string|object') && name !== 'codec' && name !== 'formatter') return TEXT;
  // Where code passes a function, JSON passes an expression or a name, which the kind lists as a
  // string.
  const types = kind.split('|').filter((type) => type !== 'function');
  return types.length > 1 ? { anyOf: types.map((type) => ({ type })) } : { type: types[0] };
}

const propertiesOf = (table) =>
  Object.fromEntries(
    Object.entries(table).flatMap(([name, kind]) =>
      name === 'triggers' ? [] : [[name, schemaOf(kind, name)]],
    ),
  );

/**
 * A JSON Schema of the definition format, from the tables that the engine checks a definition with.
 */
export async function definitionSchema() {
  const { FIELD_PROPERTIES, FORM_PROPERTIES, LAYOUT_PROPERTIES, RULE_PROPERTIES } = await tsImport(
    '../../src/engine/definition/properties.ts',
    import.meta.url,
  );
  const { TYPES } = await tsImport(
    '../../src/engine/definition/built-in-types.ts',
    import.meta.url,
  );
  const branch = ([name, { properties }]) => {
    const isLayout = name === 'page' || name === 'section';
    return {
      if: { properties: { type: { const: name } }, required: ['type'] },
      then: {
        ...closed(
          propertiesOf({ ...(isLayout ? LAYOUT_PROPERTIES : FIELD_PROPERTIES), ...properties }),
          isLayout ? ['children'] : [],
        ),
        // A registry may hold a type of its own by this name.
        additionalProperties: lateTags().includes(`form-field-${name}`),
      },
    };
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Formloom definition',
    ...closed({ ...propertiesOf(FORM_PROPERTIES), formloom: { const: 1 } }, ['children']),
    definitions: {
      text: {
        anyOf: [{ type: 'string' }, { type: 'object', additionalProperties: { type: 'string' } }],
      },
      rule: {
        anyOf: [
          {
            type: 'string',
            examples: ['required', 'notMissing', 'email', 'url', 'phone', 'name', 'hours'],
          },
          closed({ ...propertiesOf(RULE_PROPERTIES), assert: { type: 'string' } }, ['assert']),
          {
            type: 'object',
            properties: { ...propertiesOf(RULE_PROPERTIES), rule: { type: 'string' } },
            required: ['rule'],
          },
        ],
      },
      node: {
        type: 'object',
        // Any other name may be a type from the application's registry.
        properties: { type: { anyOf: [{ enum: Object.keys(TYPES) }, { type: 'string' }] } },
        required: ['type'],
        allOf: Object.entries(TYPES).map(branch),
      },
    },
  };
}
