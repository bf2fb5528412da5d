import { compile } from '../definition/compile.js';
import type { Def } from '../definition/def.js';
import { checkReferences } from '../definition/references.js';
import type { NodeSpec, Registry } from '../definition/spec.js';
import { isRecord, same } from '../support/data.js';
import { Loader, type Load } from './loads.js';
import type { Node } from './node.js';
import { valueOf } from './read.js';

/** The loaded field takes the place, the key and the other properties of the deferred one. */
function compileLoaded(deferred: Def, given: unknown, registry: Registry): Def {
  if (!isRecord(given) || !given.type) throw new TypeError('"load" must give the spec of a field');
  const spec = { ...deferred.spec, load: undefined, ...given, key: deferred.spec.key } as NodeSpec;
  const def = compile(spec, deferred.parent, deferred.owner, registry);
  if (def.shape === 'layout' || def.logic?.load) throw new TypeError(`"load" cannot give a ${spec.type}`);
  def.slot = deferred.slot;
  checkReferences(def);
  return def;
}

/** Turns a deferred node into the field that it loads. Gives the load until that has happened. */
export function loadDeferred(node: Node): Load<unknown> | undefined {
  const { def, tree } = node;
  const loader = (node.state.deferred ??= new Loader(node, def, def.logic!.load!, (given) =>
    compileLoaded(def, given, tree.registry),
  ));
  loader.refresh();
  const loaded = loader.load!.result;
  if (!loaded) return loader.load as Load<unknown>;
  const { wasRemoved } = node.state;
  if (!loaded.logic?.source) node.state.wasRemoved = false;
  if (!same(loaded.spec, def.spec)) {
    const value = valueOf(node, 0);
    const wasEdited = !def.nested && node.value !== node.initial;
    const { initial } = node;
    tree.replace(node, () => {
      node.def = loaded;
      node.fill(wasRemoved ? value : (value ?? undefined));
      if (wasEdited && !loaded.nested) node.initial = initial;
    });
    tree.replaced(node);
  }
  return undefined;
}
