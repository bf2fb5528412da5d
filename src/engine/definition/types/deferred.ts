// Holds the place, and the value, of a field whose spec has yet to load.
import type { Eventually } from '../../../support/async.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { NAMED, anything } from '../field-type.js';
import type { NodeSpec, SourceScope } from '../spec.js';

/** The properties of a `deferred` field, besides those of every field. */
interface DeferredOptions {
  /** A function that gives the spec of the field, or its name in the registry's `sources`. */
  load: string | ((scope: SourceScope) => Eventually<NodeSpec>);
}

/** A placeholder for a field whose spec has to be loaded. Its value is that of the loaded field. */
export const deferred: Builder<'deferred', OptionsOf<DeferredOptions>> = declareType('deferred', {
  properties: { load: NAMED },
  accepts: anything,
  prepare({ load }) {
    if (!load) throw new Error('this deferred needs "load"');
  },
});
