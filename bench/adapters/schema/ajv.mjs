import Ajv from 'ajv';

export function compile(columns) {
  const properties = Object.fromEntries(
    columns.map((column) => [column, { type: 'string', minLength: 3 }]),
  );
  const validate = new Ajv({ allErrors: true }).compile({
    type: 'array',
    items: { type: 'object', properties, required: columns },
  });
  return (rows) => (validate(rows) ? [] : validate.errors);
}
