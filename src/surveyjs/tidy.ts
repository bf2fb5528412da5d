// Writes a definition as a person would: the same order of properties everywhere, and nothing that
// goes without saying.
import type { NodeSpec } from '../engine/definition/spec.js';
import type { Values } from '../support/data.js';

const FIRST = ['formloom', 'type', 'key', 'value', 'title', 'label', 'hint', 'markup'];
const LAST = ['rows', 'options', 'rules', 'messages', 'children'];

const rankOf = (name: string): number =>
  FIRST.includes(name) ? FIRST.indexOf(name) - FIRST.length : LAST.indexOf(name) + 1;

function tidyOption(option: Values): unknown {
  const { value, label, ...rest } = option;
  if (label !== undefined && label !== `${value}`) return option;
  return Object.keys(rest).length ? { value, ...rest } : value;
}

const isEmptyLayout = ({ type, children, title, hint }: NodeSpec): boolean =>
  (type === 'section' || type === 'page') && !children?.length && !title && !hint;

export function tidy(node: NodeSpec): NodeSpec {
  const tidied = { ...node };
  if (Array.isArray(node.options)) tidied.options = node.options.map(tidyOption);
  if (node.rows) tidied.rows = node.rows.map(tidyOption);
  if (node.children) tidied.children = node.children.map(tidy).filter((one) => !isEmptyLayout(one));
  const entries = Object.entries(tidied).sort(([a], [b]) => rankOf(a) - rankOf(b));
  return Object.fromEntries(entries) as NodeSpec;
}
