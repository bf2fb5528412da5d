// The keys of the outline.
import type { Commands } from '../commands.js';
import type { Entry } from '../document/outline.js';
import type { Direction } from '../document/placing.js';
import type { Workbench } from '../workbench.js';

export interface TreeView {
  readonly rows: readonly Entry[];
  nameOf(entry: Entry): string;
  isExpanded(entry: Entry): boolean;
  setExpanded(entry: Entry, isExpanded: boolean): void;
}

const MOVES: Record<string, Direction> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'out',
  ArrowRight: 'in',
};

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** The letter of a shortcut, also on a keyboard that has no Latin letters. */
export const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[a-z]$/i.test(key) ? key : (/^Key(\w)$/.exec(code)?.[1] ?? '')).toLowerCase();

function navigation(key: string, tree: TreeView, bench: Workbench): (() => void) | undefined {
  const { rows } = tree;
  const { selected } = bench.editor;
  const at = rows.findIndex(({ id }) => id === selected.id);
  const isExpanded = tree.isExpanded(selected);
  const goTo = (entry: Entry | undefined) => (): void => {
    if (!entry?.parent) return;
    bench.editor.select(entry.id);
    bench.focusPane('outline');
  };
  const fold = (): void => tree.setExpanded(selected, !isExpanded);
  const startsWithKey = (entry: Entry): boolean =>
    tree.nameOf(entry).toLowerCase().startsWith(key.toLowerCase());
  const actions: Record<string, () => void> = {
    ArrowDown: goTo(rows[at + 1]),
    ArrowUp: goTo(rows[at - 1]),
    Home: goTo(rows[0]),
    End: goTo(rows.at(-1)),
    ArrowRight: isExpanded ? goTo(rows[at + 1]) : fold,
    ArrowLeft: isExpanded ? fold : goTo(selected.parent),
    Enter: () => bench.focusPane('inspector'),
    F2: () => bench.focusPane('inspector'),
  };
  if (key.length > 1) return actions[key];
  return goTo([...rows.slice(at + 1), ...rows].find(startsWithKey));
}

export function onTreeKey(
  event: KeyboardEvent,
  tree: TreeView,
  bench: Workbench,
  commands: Commands,
): void {
  const isMirrored = (event.currentTarget as Element).matches(':dir(rtl)');
  const key = (isMirrored && MIRRORED[event.key]) || event.key;
  const isCommand = event.ctrlKey || event.metaKey;
  const shortcuts: Record<string, () => void> = {
    c: commands.copy,
    x: commands.cut,
    d: commands.duplicate,
  };
  // The browser has to go on, for the `paste` event that brings the clipboard.
  if (isCommand && letterOf(event) === 'v') return commands.pasteOnKey();

  let action: (() => void) | undefined;
  if (key in MOVES && (isCommand || event.altKey)) action = () => commands.move(MOVES[key]);
  else if (isCommand) action = event.shiftKey ? undefined : shortcuts[letterOf(event)];
  else if (key === 'Delete' || key === 'Backspace') action = commands.remove;
  else if (!event.altKey) action = navigation(key, tree, bench);
  if (!action) return;
  event.preventDefault();
  action();
  // A row that moves loses the focus, and a new one has yet to get it.
  if (isCommand || event.altKey) bench.focusPane('outline');
}
