// The keys that work across the panes: undo, and the ways between the outline and the settings.
import { focusedIn } from '../elements/shared/dom.js';
import type { Commands } from './commands.js';
import { letterOf } from './panes/tree-keys.js';
import type { Workbench } from './workbench.js';

const FIRST_OF_INSPECTOR = '.actions button';

export class Shortcuts {
  readonly #bench: Workbench;
  readonly #commands: Commands;
  /** The box that has been typed in since it got the focus. Undo is then its own. */
  #typedIn: EventTarget | undefined;

  constructor(bench: Workbench, commands: Commands) {
    this.#bench = bench;
    this.#commands = commands;
  }

  readonly onBeforeInput = (event: Event): void => {
    const [box] = event.composedPath();
    if (box === this.#typedIn) return;
    this.#typedIn = box;
    box.addEventListener('blur', this.#onLeave, { once: true });
  };

  readonly #onLeave = (): void => {
    this.#typedIn = undefined;
  };

  readonly onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.isComposing) return;
    const action = this.#actionFor(event);
    if (!action) return;
    // Escape would otherwise also close a dialog that the page has the builder in.
    event.preventDefault();
    action();
  };

  #actionFor(event: KeyboardEvent): (() => void) | undefined {
    const { key, shiftKey } = event;
    const target = event.target as Element;
    if (key === 'Tab') return this.#pastPreview(target, shiftKey);
    if (key === 'Escape' && target.closest('.panes :is(.inspector, .stage, .palette)')) {
      return () => this.#bench.focusPane('outline');
    }
    const [inner] = event.composedPath() as Element[];
    const isOurs =
      (event.ctrlKey || event.metaKey) && inner !== this.#typedIn && !target.closest('.trial');
    const letter = isOurs && letterOf(event);
    if (letter !== 'z' && letter !== 'y') return undefined;
    return () => this.#travel(letter === 'y' || shiftKey, inner);
  }

  /** The preview may have hundreds of tab stops, and nothing in it is an edit. */
  #pastPreview(target: Element, isBackward: boolean): (() => void) | undefined {
    const { root } = this.#bench;
    const first = root.querySelector<HTMLElement>(FIRST_OF_INSPECTOR);
    const last =
      root.querySelector<HTMLElement>('[role=treeitem][tabindex="0"]') ??
      root.getElementById('form-settings');
    const [from, to] = isBackward ? [first, last] : [last, first];
    const hasPreview = root.querySelector('.panes .stage:not([hidden])');
    return hasPreview && target === from ? () => to?.focus() : undefined;
  }

  #travel(isRedo: boolean, focused: Element): void {
    const bench = this.#bench;
    const { id } = bench.editor.selected;
    if (isRedo) this.#commands.redo();
    else this.#commands.undo();
    // What had the focus may go with the step, once the inspector's own form has been drawn.
    setTimeout(() => {
      // A box that stays would now edit another field.
      const isLost =
        !focusedIn(bench.root) ||
        focused.matches('[role=treeitem]') ||
        bench.editor.selected.id !== id;
      if (isLost && bench.root.querySelector('.panes:not([hidden])')) bench.focusPane('outline');
    });
  }
}
