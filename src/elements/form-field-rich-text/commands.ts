// What the editor can do to a document, and the tools and keys that do it.
import { baseKeymap, chainCommands, setBlockType, toggleMark } from 'prosemirror-commands';
import { history, redo, undo } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import type { MarkType, NodeType } from 'prosemirror-model';
import { liftListItem, sinkListItem, splitListItem, wrapInList } from 'prosemirror-schema-list';
import type { Command, EditorState, Plugin } from 'prosemirror-state';
import { REDO, UNDO } from '../shared/icons.js';
import type { StringKey } from '../shared/strings.js';
import { schema } from './schema.js';

const { marks, nodes } = schema;

export interface Tool {
  label: StringKey;
  path: string;
  command: Command;
  isOn?(state: EditorState): boolean;
}

const hasMark =
  (mark: MarkType) =>
  ({ selection, storedMarks, doc }: EditorState): boolean =>
    selection.empty
      ? !!mark.isInSet(storedMarks ?? selection.$from.marks())
      : doc.rangeHasMark(selection.from, selection.to, mark);

/** The depth of the innermost list around the caret, or 0. */
function listDepth({ selection: { $from } }: EditorState): number {
  let { depth } = $from;
  while (depth > 0 && $from.node(depth).type !== nodes.item) depth--;
  // A list stands one level above its item.
  return Math.max(0, depth - 1);
}

const isInList =
  (type: NodeType) =>
  (state: EditorState): boolean =>
    state.selection.$from.node(listDepth(state)).type === type;

const isHeading = (state: EditorState): boolean =>
  state.selection.$from.parent.type === nodes.heading;

const toggleList =
  (type: NodeType): Command =>
  (state, dispatch) => {
    const depth = listDepth(state);
    if (!depth) return wrapInList(type)(state, dispatch);
    if (isInList(type)(state)) return liftListItem(nodes.item)(state, dispatch);
    dispatch?.(state.tr.setNodeMarkup(state.selection.$from.before(depth), type));
    return true;
  };

const toggleHeading: Command = (state, dispatch) =>
  setBlockType(isHeading(state) ? nodes.paragraph : nodes.heading)(state, dispatch);

const lineBreak: Command = (state, dispatch) => {
  dispatch?.(state.tr.replaceSelectionWith(nodes.break.create()).scrollIntoView());
  return true;
};

/** The address of the link at the caret, or at the start of the selection; else empty text. */
export function addressAt({ selection: { $from, empty } }: EditorState): string {
  const present = empty ? $from.marks() : ($from.nodeAfter?.marks ?? []);
  return marks.link.isInSet(present)?.attrs.href ?? '';
}

/** The selection, or the whole of the link that the caret is in. */
function linkRangeOf({ selection }: EditorState): { from: number; to: number } {
  const { $from, empty } = selection;
  let { from, to } = selection;
  const link = empty && marks.link.isInSet($from.marks());
  if (!link) return { from, to };
  $from.parent.forEach((child, offset) => {
    if (!link.isInSet(child.marks)) return;
    const start = $from.start() + offset;
    from = Math.min(from, start);
    to = Math.max(to, start + child.nodeSize);
  });
  return { from, to };
}

/** With no address, takes the link off. With no text to link, the address becomes the text. */
export const setLink =
  (href: string | undefined): Command =>
  (state, dispatch) => {
    const { from, to } = linkRangeOf(state);
    const transaction = state.tr.removeMark(from, to, marks.link);
    if (href) {
      const link = marks.link.create({ href });
      if (from === to) transaction.insert(from, schema.text(href, [link]));
      else transaction.addMark(from, to, link);
    }
    dispatch?.(transaction);
    return true;
  };

export const toolsOf = (askForLink: Command): Tool[] => [
  {
    label: 'text.bold',
    path: 'M7 12h7a4 4 0 010 8H7V4h6a4 4 0 010 8',
    command: toggleMark(marks.bold),
    isOn: hasMark(marks.bold),
  },
  {
    label: 'text.italic',
    path: 'M10 4h8M6 20h8m1-16L9 20',
    command: toggleMark(marks.italic),
    isOn: hasMark(marks.italic),
  },
  {
    label: 'text.heading',
    path: 'M6 4v16M18 4v16M6 12h12',
    command: toggleHeading,
    isOn: isHeading,
  },
  {
    label: 'text.bullets',
    path: 'M9 6h11M9 12h11M9 18h11M4 6h.01M4 12h.01M4 18h.01',
    command: toggleList(nodes.bullets),
    isOn: isInList(nodes.bullets),
  },
  {
    label: 'text.numbers',
    path: 'M11 6h9m-9 6h9m-9 6h9M4 5l2-1v6M4 15c1-2 4-1 2.5 1L4 20h3',
    command: toggleList(nodes.numbers),
    isOn: isInList(nodes.numbers),
  },
  {
    label: 'text.link',
    path: 'M10 14a4 4 0 006 0l3-3a4 4 0 00-6-6l-1 1m2 4a4 4 0 00-6 0l-3 3a4 4 0 006 6l1-1',
    command: askForLink,
    isOn: hasMark(marks.link),
  },
  { label: 'ui.undo', path: UNDO, command: undo },
  { label: 'ui.redo', path: REDO, command: redo },
];

export const pluginsOf = (askForLink: Command): Plugin[] => [
  history(),
  keymap({
    ...baseKeymap,
    'Mod-b': toggleMark(marks.bold),
    'Mod-i': toggleMark(marks.italic),
    'Mod-k': askForLink,
    'Mod-z': undo,
    'Mod-y': redo,
    'Shift-Mod-z': redo,
    'Mod-]': sinkListItem(nodes.item),
    'Mod-[': liftListItem(nodes.item),
    'Shift-Enter': lineBreak,
    Enter: chainCommands(splitListItem(nodes.item), baseKeymap.Enter),
  }),
];
