import * as z from 'zod';

const schema = z.array(
  z.object({
    name: z.string().min(1),
    email: z.email(),
    age: z.int().min(0),
    escort: z.boolean(),
    seat: z.enum(['aisle', 'window']),
    note: z.string().max(50).nullable(),
  }),
);

export const validate = (rows) => schema.safeParse(rows).error?.issues ?? [];
