// Holds the place, and the value, of a field whose spec has yet to load.
import type { Eventually } from '../../../support/async.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { NAMED, anything } from '../field-type.js';
import type { NodeSpec, SourceScope } from '../spec.js';

interface DeferredOptions {
  load: string | ((scope: SourceScope) => Eventually<NodeSpec>);
}

export const deferred: Builder<'deferred', OptionsOf<DeferredOptions>> = declareType('deferred', {
  properties: { load: NAMED },
  accepts: anything,
  prepare({ load }) {
    if (!load) throw new Error('this deferred needs "load"');
  },
});
