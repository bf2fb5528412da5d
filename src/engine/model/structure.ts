import { compileChild, compileForm, indexFields } from '../definition/compile.js';
import type { Def } from '../definition/def.js';
import { checkReferences } from '../definition/references.js';
import type { NodeSpec } from '../definition/spec.js';
import { PathError } from '../path/fragment.js';
import { fromRoot } from '../path/path.js';
import { GONE, Node } from '../tree/node.js';
import { invalidate } from '../tree/signal.js';
import { select } from '../tree/locate.js';
import { activate, checkIndex } from './commands.js';
import type { Session } from './session.js';

const owned = new WeakSet<Def>();

/** Moves the form onto a definition of its own, since the compiled one is shared with other forms. */
export function ownDefinition(session: Session): void {
  const { root } = session.tree;
  if (owned.has(root.def)) return;
  const rebind = (node: Node, def: Def): void => {
    // A deferred field that has loaded keeps the definition that it loaded.
    if (def.logic?.load && !node.def.logic?.load) return;
    node.def = def;
    node.slots.forEach((slot, index) => slot instanceof Node && rebind(slot, def.slots[index] ?? def.children[0]));
  };
  rebind(root, compileForm(session.compiled.spec, session.compiled.registry));
  owned.add(root.def);
}

/** Every instance of a group, each with a node of its own. */
const instancesOf = (session: Session, group: Def): Node[] =>
  select(session.tree.root, fromRoot(group.pattern).fragments);

function restructure(
  session: Session,
  group: Def,
  owner: Def,
  change: (instance: Node, holder: Node) => void,
  instances: Node[],
): void {
  const { tree } = session;
  indexFields(group);
  session.run(() => {
    for (const instance of instances) {
      const holder = owner === group ? instance : instance.child(owner.slot);
      change(instance, holder);
      tree.disturb(instance);
      session.edited(instance, false);
      session.changed(holder);
    }
    invalidate(tree.structure);
    // Rows that history holds were made for the old columns.
    session.history.clear();
  });
}

/** Adds a field to a group, a page or a section, or a column to a table. */
export function addField(session: Session, spec: NodeSpec, parent: Node, index: number | undefined): Def {
  ownDefinition(session);
  const owner = parent.def.shape === 'list' ? parent.def.children[0] : parent.def;
  const group = owner.shape === 'layout' ? owner.parent! : owner;
  if (!group.byKey) throw new PathError(`Fields cannot be added to ${owner.where}`);
  const place = checkIndex(index ?? owner.children.length, owner.children.length);
  const instances = instancesOf(session, group);
  const known = group.slots.length;
  let def: Def;
  try {
    def = compileChild(spec, owner, session.compiled.registry);
    checkReferences(def);
  } catch (error) {
    for (const added of group.slots.splice(known))
      if (added && group.byKey.get(added.key) === added) group.byKey.delete(added.key);
    throw error;
  }
  owner.children.splice(place, 0, def);
  activate(session, def);
  const adopt = (instance: Node, holder: Node): void => {
    // A key that the loaded record already had becomes the new field's value.
    const unknown = instance.more?.unknown;
    instance.adopt(def, holder, unknown);
    if (unknown) for (const key in unknown) if (group.byKey!.has(key)) delete unknown[key];
  };
  restructure(session, group, owner, adopt, instances);
  return def;
}

/** Removes a field, page or section; a cell's path removes its column. */
export function removeField(session: Session, find: () => Def): void {
  ownDefinition(session);
  const { parent: group, owner, slot } = find();
  if (!group?.byKey) throw new PathError('Only a field of the form, a group or a row can be removed');
  const def = group.slots[slot]!;
  const instances = instancesOf(session, group);
  const nodes = new Map(instances.map((instance) => [instance, instance.child(slot)]));
  owner!.children.splice(owner!.children.indexOf(def), 1);
  def.each((part) => {
    if (part.parent !== group) return;
    group.slots[part.slot] = undefined;
    if (group.byKey!.get(part.key) === part) group.byKey!.delete(part.key);
  });
  const drop = (instance: Node): void => {
    const node = nodes.get(instance)!;
    node.manual |= GONE;
    session.tree.disturbAll(node);
  };
  restructure(session, group, owner!, drop, instances);
}
