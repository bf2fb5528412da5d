// Turns an input method on in a cell by an EditContext, where the browser has those. Elsewhere the
// cell is `contenteditable`, whose caret has Orca read the neighbouring cells too at each move.

/** What is used of it. TypeScript's library does not have it yet. */
declare interface EditContext extends EventTarget {
  readonly text: string;
  updateControlBounds(bounds: DOMRect): void;
  updateSelectionBounds(bounds: DOMRect): void;
}

type Cell = Element & { editContext?: EditContext | null };

const { EditContext } = globalThis as { EditContext?: new () => EditContext };

export const hasEditContext = !!EditContext;

/** Has a cell act as a `contenteditable` one does. Gives the function that undoes it. */
export function takeCompositions(cell: Cell): (() => void) | undefined {
  if (!EditContext) return undefined;
  const context = new EditContext();
  let isComposing = false;
  for (const type of ['compositionstart', 'compositionend']) {
    context.addEventListener(type, () => {
      isComposing = type === 'compositionstart';
      // The input method puts its list of candidates beside these.
      const bounds = cell.getBoundingClientRect();
      context.updateControlBounds(bounds);
      context.updateSelectionBounds(bounds);
      cell.dispatchEvent(new CompositionEvent(type, { bubbles: true }));
    });
  }
  context.addEventListener('textupdate', (event) => {
    const data = (event as Event & { text: string }).text;
    const init = { inputType: 'insertText', data, bubbles: true, cancelable: true };
    if (isComposing) cell.querySelector('.composition')?.replaceChildren(context.text);
    else cell.dispatchEvent(new InputEvent('beforeinput', init));
  });
  cell.editContext = context;
  return () => {
    cell.editContext = null;
  };
}
