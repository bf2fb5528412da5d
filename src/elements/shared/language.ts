import { ancestry } from './dom.js';

const followers = new Set<() => void>();
let observer: MutationObserver | undefined;

export function languageAt(element: Element): string {
  for (const at of ancestry(element)) if (at.hasAttribute('lang')) return at.getAttribute('lang')!;
  return 'en';
}

/** Calls `onChange` when any `lang` around an element may have changed. Returns the unsubscribe. */
export function followLanguage(element: Element, onChange: () => void): () => void {
  observer ??= new MutationObserver(() => followers.forEach((follower) => follower()));
  for (
    let root: Node | undefined = element.getRootNode();
    root;
    root = (root as ShadowRoot).host?.getRootNode()
  ) {
    observer.observe(root, { attributeFilter: ['lang'], subtree: true });
  }
  followers.add(onChange);
  return () => {
    followers.delete(onChange);
    if (!followers.size) observer!.disconnect();
  };
}
