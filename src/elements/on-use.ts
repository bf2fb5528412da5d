// Defines each tag when the page first has it, or a container first has to draw it.
import { define } from './shared/define.js';
import { setLateControls, type LateControls } from './shared/late-tags.js';

const PREFIX = 'form-field-';

/** The loader of a tag whose class has loaded already. */
export const atHand = (tag: string, element: CustomElementConstructor): LateControls[string] => ({
  load() {
    define(tag, element);
    return undefined;
  },
});

/** @param loaders - By tag. */
export function defineOnUse(loaders: LateControls): void {
  const tags = Object.keys(loaders);
  const controls = tags.filter((tag) => tag.startsWith(PREFIX));
  setLateControls(
    Object.fromEntries(controls.map((tag) => [tag.slice(PREFIX.length), loaders[tag]])),
  );
  if (!globalThis.MutationObserver) return;

  const defineUsed = (): void => {
    for (const tag of tags) {
      const isWanted = !customElements.get(tag) && document.getElementsByTagName(tag).length;
      if (isWanted) loaders[tag].load()?.catch(console.error);
    }
  };
  new MutationObserver(defineUsed).observe(document, { childList: true, subtree: true });
  defineUsed();
}
