// The built-in types by name.
import type { Declaration } from './builder.js';
import type { FieldType } from './field-type.js';
import * as builders from './types/index.js';

export const TYPES: Readonly<Record<string, FieldType>> = Object.fromEntries(
  Object.values(builders).map((builder) => (builder as unknown as Declaration).declares),
);
