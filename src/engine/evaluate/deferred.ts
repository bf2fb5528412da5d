// Turns a deferred field into the field that its source gives, and again whenever what the source
// reads changes.
import { same } from '../../support/data.js';
import { compileLoaded } from '../definition/compile.js';
import type { CompiledField, Source } from '../definition/compiled-field.js';
import { NodeState } from '../store/node-state.js';
import type { FieldNode } from '../store/node.js';
import { environmentOf } from './environment.js';
import { Loader, type Load } from './loads.js';
import { valueOf } from './values.js';

const loaders = new NodeState<Loader<CompiledField>>();
/**
 * Whether it has been removed since it last loaded. What it loads on its return must not change its
 * answer.
 */
const returning = new NodeState<true>();

/** Whether it is deferred, or has been loaded for a field that was. */
export const isDeferred = ({ compiled }: FieldNode): boolean =>
  !!compiled.logic?.load || compiled.wasDeferred;

export const deferredLoaderOf = (node: FieldNode): Loader<unknown> | undefined =>
  loaders.get(node) as Loader<unknown> | undefined;

export function noteDeferredRemoved(node: FieldNode): void {
  if (node.compiled.wasDeferred) returning.set(node, true);
}

function createLoader(node: FieldNode): Loader<CompiledField> {
  const { compiled } = node;
  const { registry } = environmentOf(node);
  const source = compiled.logic?.load as Source;
  return new Loader(node, compiled, source, (given) => compileLoaded(compiled, given, registry));
}

function become(node: FieldNode, loaded: CompiledField): void {
  const { initial } = node;
  const environment = environmentOf(node);
  const value = valueOf(node, 0);
  const wasEdited = !node.compiled.isContainer && node.value !== initial;
  const takesDefault = value === null && !returning.get(node);
  environment.rebuild(node, loaded, takesDefault ? undefined : value);
  if (wasEdited && !loaded.isContainer) node.startFrom(initial);
  environment.host.onLoaded?.(node);
}

/** Gives the load for as long as it has no result. */
export function loadDeferred(node: FieldNode): Load | undefined {
  const loader = loaders.ensure(node, createLoader);
  loader.refresh();
  const loaded = loader.load?.result;
  if (!loaded) return loader.load as Load;
  if (!same(loaded.spec, node.compiled.spec)) become(node, loaded);
  returning.set(node, undefined);
  return undefined;
}
