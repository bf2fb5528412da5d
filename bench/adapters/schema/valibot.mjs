import * as v from 'valibot';

export function compile(columns) {
  const schema = v.array(
    v.object(
      Object.fromEntries(columns.map((column) => [column, v.pipe(v.string(), v.minLength(3))])),
    ),
  );
  return (rows) => v.safeParse(schema, rows).issues ?? [];
}
