// What every check is given.
import type { CompiledField } from '../engine/definition/compiled-field.js';
import type { Registry } from '../engine/definition/registry.js';
import { TYPES } from '../engine/definition/built-in-types.js';
import type { Report } from './problems.js';

export interface Subject {
  /** A field, a page, a section or the form itself. */
  compiled: CompiledField;
  registry: Registry;
  report: Report;
}

export type Check = (subject: Subject) => void;

const BUILT_IN_TYPES = new Set(Object.values(TYPES));

/** A program's own type may mean anything by its properties, whatever their names. */
export const hasBuiltInType = (compiled: CompiledField): boolean =>
  BUILT_IN_TYPES.has(compiled.type);
