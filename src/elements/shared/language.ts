// The language of the page around an element. One observer serves all elements.
import { ancestry } from './dom.js';

const followers = new Set<() => void>();
let observer: MutationObserver | undefined;

export function languageAt(element: Element): string {
  for (const ancestor of ancestry(element)) {
    const language = ancestor.getAttribute('lang');
    if (language !== null) return language;
  }
  return 'en';
}

/** Calls `onChange` when any `lang` around an element may have changed. Returns the unsubscribe. */
export function followLanguage(element: Element, onChange: () => void): () => void {
  observer ??= new MutationObserver(() => followers.forEach((follower) => follower()));
  // An observer does not see into shadow roots, so each one on the way up is observed too.
  let root: Node | undefined = element.getRootNode();
  while (root) {
    observer.observe(root, { attributeFilter: ['lang'], subtree: true });
    root = (root as ShadowRoot).host?.getRootNode();
  }
  followers.add(onChange);
  return () => {
    followers.delete(onChange);
    if (!followers.size) observer?.disconnect();
  };
}
