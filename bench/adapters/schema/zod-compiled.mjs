// Zod's opt-in generated code. On invalid input it falls back on the usual parser.
import * as z from 'zod';

export function compile(columns) {
  const schema = z.compile(
    z.array(z.object(Object.fromEntries(columns.map((column) => [column, z.string().min(3)])))),
  );
  return (rows) => schema.safeParse(rows).error?.issues ?? [];
}
