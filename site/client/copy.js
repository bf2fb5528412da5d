// Makes the button of each block of code copy it.
const SHOWN_FOR = 2000;

/** Copies the code, and gives the words that say how it went. */
async function copy(code) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return 'Copied';
  } catch {
    // Over plain HTTP there is no clipboard, but the reader can copy a selection.
    getSelection().selectAllChildren(code);
    return 'Selected';
  }
}

document.addEventListener('click', async ({ target }) => {
  if (!target.matches('button.copy')) return;
  target.ariaLive = 'polite';
  target.textContent = await copy(target.parentElement.querySelector('code'));
  setTimeout(() => target.replaceChildren('Copy'), SHOWN_FOR);
});
