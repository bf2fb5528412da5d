// Adds fields to a live form, and removes them.
import { addChild, compileForm, removeChild } from '../definition/compile.js';
import type { CompiledField } from '../definition/compiled-field.js';
import type { FormSpec, NodeSpec } from '../definition/spec.js';
import { markAllChanged, markChanged } from '../evaluate/values.js';
import { PathError, parseFragments } from '../path/fragment.js';
import { fillSlot } from '../store/build.js';
import { select } from '../store/lookup.js';
import { NodeState } from '../store/node-state.js';
import { FieldNode, REMOVED } from '../store/node.js';
import type { LiveForm } from './live-form.js';
import { checkIndex } from './row-edits.js';

/** For the root: whether its definition is a copy that no other form uses. */
const ownsDefinition = new NodeState<true>();

function rebind(node: FieldNode, compiled: CompiledField): void {
  // A deferred field that has loaded keeps the definition that it loaded.
  if (node.compiled.wasDeferred) return;
  node.compiled = compiled;
  for (const [index, slot] of node.slots.entries()) {
    if (slot instanceof FieldNode) rebind(slot, compiled.slots[index] ?? compiled.children[0]);
  }
}

/**
 * Moves the form onto a definition of its own, since the compiled one is shared with other forms.
 */
function copyDefinition({ evaluator }: LiveForm, spec: FormSpec): void {
  const { root, registry } = evaluator;
  if (ownsDefinition.get(root)) return;
  rebind(root, compileForm(spec, registry));
  ownsDefinition.set(root, true);
}

/**
 * Every instance of a group, each with a node of its own. Call it before the group's fields change.
 */
const instancesOf = ({ evaluator }: LiveForm, group: CompiledField): FieldNode[] =>
  select(evaluator.root, parseFragments(group.pattern));

/** @param change - Takes an instance of the group, and that of `layoutParent` in it. */
function restructure(
  { transaction, evaluator }: LiveForm,
  instances: FieldNode[],
  layoutParent: CompiledField,
  change: (instance: FieldNode, holder: FieldNode, index: number) => void,
): void {
  transaction.run(() => {
    for (const [index, instance] of instances.entries()) {
      const holder = layoutParent.byKey ? instance : instance.child(layoutParent.slot);
      change(instance, holder, index);
      markChanged(instance);
      transaction.markEdited(instance, false);
      transaction.notifyLater(holder);
    }
    evaluator.structure.invalidate();
    // Rows that history holds were made for the old columns.
    transaction.history.clear();
  });
}

/** Adds a field to a group, a page or a section, or a column to a table. */
export function addField(
  live: LiveForm,
  form: FormSpec,
  spec: NodeSpec,
  parent: FieldNode,
  index: number | '-',
): void {
  copyDefinition(live, form);
  const { compiled } = parent;
  const layoutParent = compiled.shape === 'list' ? compiled.children[0] : compiled;
  const group = layoutParent.holder;
  if (!group.byKey) throw new PathError(`Fields cannot be added to ${layoutParent.where}`);
  const place = checkIndex(index, layoutParent.children.length);
  const instances = instancesOf(live, group);
  const added = addChild(spec, layoutParent, place, live.evaluator.registry);
  live.activate(added);
  restructure(live, instances, layoutParent, (instance, holder) => {
    // A key that the loaded record already had becomes the new field's value.
    const { unknownKeys = {} } = instance;
    fillSlot(instance, added, holder, unknownKeys);
    for (const { key } of group.fields) delete unknownKeys[key];
  });
}

/**
 * Removes a field, page or section; a cell's removes its column. `find` is called once the
 * definition is the form's own.
 */
export function removeField(live: LiveForm, form: FormSpec, find: () => CompiledField): void {
  copyDefinition(live, form);
  const { parent: group, layoutParent, slot } = find();
  if (!group?.byKey || !layoutParent) {
    throw new PathError('Only a field of the form, a group or a row can be removed');
  }
  const instances = instancesOf(live, group);
  const nodes = instances.map((instance) => instance.child(slot));
  removeChild(layoutParent, slot);
  restructure(live, instances, layoutParent, (_instance, _holder, index) => {
    nodes[index].setOwnFlag(REMOVED, true);
    markAllChanged(nodes[index]);
  });
}
