// What every check is given.
import type { Def } from '../engine/definition/def.js';
import type { Registry } from '../engine/definition/spec.js';
import { TYPES } from '../engine/definition/types/built-in.js';
import type { Report } from './problems.js';

export interface Subject {
  /** A field, a page, a section or the form itself. */
  def: Def;
  registry: Registry;
  report: Report;
}

export type Check = (subject: Subject) => void;

const BUILT_IN_TYPES = new Set(Object.values(TYPES));

/** A program's own type may mean anything by its properties, whatever their names. */
export const hasBuiltInType = (def: Def): boolean => BUILT_IN_TYPES.has(def.type);
