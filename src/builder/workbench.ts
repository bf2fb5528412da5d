// What the panes of the builder share.
import type { Renderers } from '../elements/model/context.js';
import type { Lazy } from '../support/lazy.js';
import type { Editor } from './document/editor.js';
import type { Languages } from './document/languages.js';
import type { Dialog } from './panes/dialog.js';
import type { Linter } from './linter.js';
import type { Say } from './words.js';

export interface Workbench {
  readonly editor: Editor;
  readonly languages: Languages;
  readonly problems: Linter;
  readonly dialog: Dialog;
  readonly say: Say;
  readonly renderers: Renderers | undefined;
  readonly root: ShadowRoot;
  requestUpdate(): void;
  /** Calls back when what has changed so far has been drawn. */
  afterUpdate(callback: () => unknown): void;
  /** Tells a screen reader. */
  announce(words: string): void;
  /** Loads code, and draws again when it has come. A failure is shown, with a button to try again. */
  load(code: Lazy<unknown>): void;
  /** Moves the focus to the selected entry in the outline, or to its first setting. */
  focusPane(pane: 'outline' | 'inspector'): void;
}
