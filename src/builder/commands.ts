// What a button, a key or a drop does to the structure of the form. Each says what it has done.
import type { NodeSpec } from '../engine/definition/spec.js';
import { same } from '../support/data.js';
import { Clipboard } from './clipboard.js';
import { dependentsOf } from './document/dependents.js';
import { copyOf, idOf, identify } from './document/identity.js';
import { isItem, typeNamed, type Entry, type Outline } from './document/outline.js';
import { spotAfter, spotFor, spotToward, type Direction } from './document/placing.js';
import { add, move, moveBack, spotIn, wrapInPage } from './document/structure.js';
import { remove, type Spot } from './document/tree-edits.js';
import { deleteDialog } from './panes/delete-dialog.js';
import { nameOf, present } from './types/presentation.js';
import { starterOf, withKeyFollowing } from './types/starter.js';
import { addTotal, totalFor } from './types/total.js';
import type { StringKey } from './words.js';
import type { Workbench } from './workbench.js';

export class Commands {
  readonly clipboard = new Clipboard();
  readonly #bench: Workbench;
  /** What has been cut, in the version that it was cut from. To paste it is to move it. */
  #cut: Entry | undefined;

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  /** Whether the selection is something that can stand beside another of its kind. */
  get canRepeat(): boolean {
    const { selected } = this.#bench.editor;
    return !!selected.parent && !isItem(selected);
  }

  /** Adds a new field, and goes to its label. */
  add(name: string, spot?: Spot): void {
    const { editor, say } = this.#bench;
    const type = present(name, typeNamed(name, editor.outline.registry), say);
    const starter = (outline: Outline): NodeSpec => starterOf(type, outline, say);
    const { children } = editor.outline.root;
    // Fields that stayed beside the pages would be drawn on every step.
    const needsFirstPage =
      type.type?.isPage && children.length && !children.some((one) => one.type?.isPage);
    const start = needsFirstPage
      ? wrapInPage(editor.outline, starter(editor.outline))
      : editor.outline;
    this.insert(starter(start), 'done.added', needsFirstPage ? undefined : spot, start);
    this.#bench.focusPane('inspector');
  }

  /** Puts a node that has ids into the form, and selects it. */
  insert(node: NodeSpec, words: StringKey, spot?: Spot, start = this.#bench.editor.outline): void {
    const { editor } = this.#bench;
    const type = typeNamed(node.type, start.registry);
    const place = spot ? spotIn(start, spot) : spotFor(start.at(editor.selected.id), { type });
    editor.change(() => add(start, place, node), { select: idOf(node) });
    this.#tell(words);
  }

  readonly addTotal = (): void => {
    const { editor, say } = this.#bench;
    const total = totalFor(editor.selected, say('new.total'));
    editor.change((outline, column) => addTotal(outline, column, total), { select: idOf(total) });
    this.#tell('done.added');
    this.#bench.focusPane('inspector');
  };

  readonly duplicate = (): void => {
    const { selected } = this.#bench.editor;
    if (!this.canRepeat) return;
    const copy = withKeyFollowing(identify(copyOf(selected.spec)), true);
    this.insert(copy, 'done.duplicated', spotAfter(selected));
  };

  readonly copy = (): void => {
    if (!this.canRepeat) return;
    this.clipboard.write(this.#bench.editor.selected.spec);
    this.#cut = undefined;
    this.#tell('done.copied');
    this.#bench.requestUpdate();
  };

  readonly cut = (): void => {
    if (!this.canRepeat) return;
    const { selected } = this.#bench.editor;
    this.clipboard.write(selected.spec);
    this.#cut = selected;
    this.#removeNow('done.copied');
  };

  paste(text?: string): void {
    const node = this.clipboard.read(text);
    if (!node) return this.#bench.announce(this.#bench.say('done.nothingToPaste'));
    const { editor } = this.#bench;
    const { entries } = editor.outline;
    const cut = this.#cut;
    const isMove =
      cut && same(node, cut.spec) && !entries.has(cut.id) && entries.has(cut.parent?.id ?? 0);
    if (!isMove) return this.insert(identify(node), 'done.pasted');
    const spot = spotFor(editor.selected, { type: cut.type });
    editor.change((outline) => moveBack(outline, cut, spot), { select: cut.id });
    this.#tell('done.pasted');
  }

  /** Only a `paste` event gives the system's clipboard, and not every browser has one outside a box. */
  pasteOnKey(): void {
    const page = this.#bench.root.ownerDocument;
    const finish = (event?: ClipboardEvent): void => {
      page.removeEventListener('paste', finish, true);
      clearTimeout(timer);
      event?.preventDefault();
      this.paste(event?.clipboardData?.getData('text/plain'));
      this.#bench.focusPane('outline');
    };
    const timer = setTimeout(finish, 50);
    page.addEventListener('paste', finish, true);
  }

  move(direction: Direction): void {
    const { editor, say } = this.#bench;
    const spot = spotToward(editor.selected, direction);
    if (spot) this.moveTo(editor.selected, spot);
    else this.#bench.announce(say('done.cannotMove'));
  }

  moveTo(entry: Entry, spot: Spot): void {
    const { editor, say } = this.#bench;
    editor.change((outline) => move(outline, entry, spot), { select: entry.id });
    const moved = editor.selected;
    const parent = moved.parent as Entry;
    const place = { position: parent.children.indexOf(moved) + 1, count: parent.children.length };
    const names = { name: this.#nameOf(moved), parent: this.#nameOf(parent) };
    this.#bench.announce(say('done.moved', { ...names, ...place }));
  }

  /** It asks first if anything else reads the selection. */
  readonly remove = (): void => {
    const { editor, dialog } = this.#bench;
    const { selected, outline } = editor;
    if (!selected.parent) return;
    const dependents = dependentsOf(outline, selected);
    if (!dependents.length) return this.#removeNow();
    dialog.open(deleteDialog(this.#bench, dependents, () => this.#removeNow()));
  };

  undo(): void {
    const { editor, say } = this.#bench;
    if (editor.canUndo) this.#bench.announce(say('done.undone'));
    editor.undo();
  }

  redo(): void {
    const { editor, say } = this.#bench;
    if (editor.canRedo) this.#bench.announce(say('done.redone'));
    editor.redo();
  }

  #removeNow(words: StringKey = 'done.deleted'): void {
    const { editor } = this.#bench;
    const { selected } = editor;
    const parent = selected.parent as Entry;
    const at = parent.children.indexOf(selected);
    const { id } = parent.children[at + 1] ?? parent.children[at - 1] ?? parent;
    this.#tell(words);
    editor.change((outline, entry) => outline.of(remove(entry)), { select: id });
    this.#bench.focusPane('outline');
  }

  #nameOf(entry: Entry): string {
    return nameOf(entry, this.#bench.languages.main, this.#bench.say);
  }

  #tell(words: StringKey): void {
    const { editor, say } = this.#bench;
    this.#bench.announce(say(words, { name: this.#nameOf(editor.selected) }));
  }
}
