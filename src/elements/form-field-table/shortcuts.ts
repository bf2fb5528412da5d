// The keys that go with Ctrl or Command. They work on the toolbar too.
import type { GridCommands } from './commands.js';
import { fillDown } from './fill.js';

type Shortcut = (grid: GridCommands, shiftKey: boolean) => void;

function selectAll(grid: GridCommands): void {
  grid.sheet.selectWhole('rows');
  grid.sheet.selectWhole('columns');
  grid.focusSelection();
}

const SHORTCUTS: Record<string, Shortcut> = {
  z: (grid, shiftKey) => grid.travel(shiftKey ? 'redo' : 'undo'),
  y: (grid) => grid.travel('redo'),
  d: (grid) => grid.change(() => fillDown(grid.sheet)),
  f: (grid, shiftKey) => grid.openBar(shiftKey ? 'arrange' : 'find'),
  a: selectAll,
};

/** On a Russian or a Greek keyboard, it is the letter that an American one has in that place. */
function letterOf({ key, code }: KeyboardEvent): string {
  const isOtherScript = [...key].length === 1 && !/[ -~]/.test(key);
  return (isOtherScript && code.startsWith('Key') ? code.slice(3) : key).toLowerCase();
}

/** Tells whether it has taken the key. */
export function onShortcut(grid: GridCommands, event: KeyboardEvent): boolean {
  // AltGr counts as Ctrl and Alt, and types a character.
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return false;
  const letter = letterOf(event);
  const shortcut = letter.length === 1 && SHORTCUTS[letter];
  // In the middle of an edit, Ctrl+A selects the text.
  if (!shortcut || (letter === 'a' && grid.mode)) return false;
  shortcut(grid, event.shiftKey);
  return true;
}
