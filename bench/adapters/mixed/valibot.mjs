import * as v from 'valibot';

const schema = v.array(
  v.object({
    name: v.pipe(v.string(), v.nonEmpty()),
    email: v.pipe(v.string(), v.email()),
    age: v.pipe(v.number(), v.integer(), v.minValue(0)),
    escort: v.boolean(),
    seat: v.picklist(['aisle', 'window']),
    note: v.nullable(v.pipe(v.string(), v.maxLength(50))),
  }),
);

export const validate = (rows) => v.safeParse(schema, rows).issues ?? [];
