// Brings a live form from one spec to another by replacing only the fields that differ. To draw a
// large form anew takes far too long for a keystroke, and would take the focus.
import type { Field, Form, Layout, NodeSpec } from '../../engine/index.js';
import { printFragment } from '../../engine/path/fragment.js';
import { same } from '../../support/data.js';
import { idOf } from '../document/identity.js';
import { without } from '../document/tree-edits.js';

type Part = Field | Layout;

/** Past this many, a new form is quicker. */
const MAX_REPLACED = 60;

/** The engine reads these from the spec each time, so they can change in place. */
const IN_PLACE = ['title', 'label', 'hint', 'columns'];

const childrenOf = ({ children = [] }: NodeSpec): readonly NodeSpec[] => children;
const keyOf = ({ spec }: Part): unknown => spec.key;
const shellOf = (spec: NodeSpec): NodeSpec => without(spec, ['children', ...IN_PLACE]);

/** Text with a brace is compiled with its field. */
const hasTemplate = (spec: NodeSpec): boolean =>
  IN_PLACE.some((name) => /[{}]/.test(Object.values(Object(spec[name])).join()));

/** A list is replaced whole, since its fields are in every row. */
const isOpen = (part: Part): boolean =>
  !!part.spec.children && !part.traits.many && !part.traits.fieldsFor;

const isRetitled = (before: NodeSpec, after: NodeSpec): boolean =>
  IN_PLACE.some((name) => !same(before[name], after[name]));

function canStay(part: Part, before: NodeSpec, after: NodeSpec): boolean {
  if (idOf(before) !== idOf(after)) return false;
  if (same(before, after)) return true;
  if (!same(shellOf(before), shellOf(after))) return false;
  if (!isOpen(part) && (!!before.children || !!before.item)) return false;
  // Where the engine has resolved a name or a limit, it reads from a copy of its own.
  const isAsWritten = same(shellOf(part.spec), shellOf(before));
  return !isRetitled(before, after) || (isAsWritten && ![before, after].some(hasTemplate));
}

/** The longest run of some numbers that rises. */
function longestRising(numbers: number[]): Set<number> {
  interface Link {
    number: number;
    previous: Link | undefined;
  }
  // For each length, the run of that length which ends lowest.
  const ends: Link[] = [];
  for (const number of numbers) {
    const length = ends.findLastIndex((end) => end.number < number) + 1;
    ends[length] = { number, previous: ends[length - 1] };
  }
  const run = new Set<number>();
  for (let link = ends.at(-1); link; link = link.previous) run.add(link.number);
  return run;
}

class Plan {
  readonly removals: string[] = [];
  readonly additions: { parent: Part; spec: NodeSpec; siblings: readonly NodeSpec[] }[] = [];
  readonly retitled = new Map<Part, NodeSpec>();

  /** @param path - That of the group which holds the part's fields. */
  compare(parent: Part, path: string, before: NodeSpec, after: NodeSpec): void {
    if (isRetitled(before, after)) this.retitled.set(parent, after);
    if (!isOpen(parent)) return;
    const parts = parent.children;
    const [old, siblings] = [childrenOf(before), childrenOf(after)];
    const indices = new Map(old.map(({ key }, index) => [key, index]));
    const sources = siblings.map((spec) => {
      const index = indices.get(spec.key) ?? -1;
      return index >= 0 && canStay(parts[index], old[index], spec) ? index : -1;
    });
    const staying = longestRising(sources.filter((index) => index >= 0));
    for (const [index, { key }] of old.entries()) {
      if (!staying.has(index)) this.removals.push(`${path}/${printFragment(`${key}`)}`);
    }
    for (const [at, spec] of siblings.entries()) {
      const part = parts[sources[at]];
      if (!staying.has(sources[at])) this.additions.push({ parent, spec, siblings });
      else this.compare(part, 'path' in part ? part.path : path, old[sources[at]], spec);
    }
  }
}

/** A field can be added only after those that it reads, so one that is refused is tried again. */
function addAll(form: Form, additions: Plan['additions']): void {
  let failure: unknown;
  const refused = additions.filter(({ parent, spec, siblings }) => {
    const earlier = new Set<unknown>(
      siblings.slice(0, siblings.indexOf(spec)).map(({ key }) => key),
    );
    const index = parent.children.filter((child) => earlier.has(keyOf(child))).length;
    try {
      form.addField(spec, { parent: parent as Layout, index });
      return false;
    } catch (error) {
      failure = error;
      return true;
    }
  });
  if (refused.length && refused.length === additions.length) throw failure;
  if (refused.length) addAll(form, refused);
}

/**
 * Gives the parts whose elements have to be drawn again, or nothing where a new form is needed. The
 * old one is then of no more use. Every node of both specs has a key.
 */
export function patchForm(form: Form, before: NodeSpec, after: NodeSpec): Part[] | undefined {
  if (!canStay(form.root, before, after)) return undefined;
  const plan = new Plan();
  plan.compare(form.root, '', before, after);
  if (plan.additions.length + plan.removals.length > MAX_REPLACED) return undefined;
  try {
    form.batch(() => {
      for (const path of plan.removals) form.removeField(path);
      addAll(form, plan.additions);
    });
  } catch {
    // Such as a cycle, which only a look at the whole form can cut.
    return undefined;
  }
  for (const [part, spec] of plan.retitled) {
    Object.assign(part.spec, Object.fromEntries(IN_PLACE.map((name) => [name, spec[name]])));
  }
  return [...plan.retitled.keys()];
}
