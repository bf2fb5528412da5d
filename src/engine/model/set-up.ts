import { canonicalLocale } from '../messages/catalogue.js';
import { loadLocale } from '../messages/load.js';
import { isObservable, watch } from '../support/async.js';
import type { Values } from '../support/data.js';
import { activate, checkValues, listen } from './commands.js';
import type { FormOptions } from './form.js';
import type { Session } from './session.js';

const redraw = (session: Session): void => session.run(() => session.tree.root.each((node) => session.changed(node)));

/** Loads the strings of the form's language, unless they are there. Until then it speaks English. */
export function loadLanguage(session: Session): void {
  const { locale, onError } = session.tree;
  const loading = loadLocale(locale);
  if (!loading) return;
  session.translating++;
  void loading.catch(onError).then(() => {
    session.translating--;
    redraw(session);
  });
}

export function setLocale(session: Session, given: string, fallback: boolean): void {
  const { tree } = session;
  if (fallback && session.localeChosen) return;
  const locale = canonicalLocale(given);
  const isSame = locale === tree.locale && tree.live;
  session.localeChosen ||= !fallback;
  if (isSame) return;
  tree.locale = locale;
  loadLanguage(session);
  if (tree.live) redraw(session);
}

/** Sets a value of the context; an Observable keeps it current until the name is set again. */
export function feedContext(session: Session, name: string, value: unknown): void {
  const { tree, feeds } = session;
  const set = (next: unknown): void =>
    tree.live ? session.run(() => tree.setContext(name, next)) : tree.setContext(name, next);
  feeds.get(name)?.abort();
  if (!isObservable(value)) return set(value);
  const controller = new AbortController();
  feeds.set(name, controller);
  if (!tree.live) set(undefined);
  watch(() => value, controller.signal, set, tree.onError, true);
}

/** Applies a new form's options, builds its tree, and starts it listening. */
export function setUp(session: Session, options: FormOptions): void {
  const { tree, compiled } = session;
  const { values, context, locale } = options;
  checkValues(values ?? {});
  tree.scheduler = options.scheduler;
  if (locale) setLocale(session, locale, false);
  const feedAll = (record: unknown): void => {
    const feed = (): void =>
      Object.entries(record as Values).forEach(([name, value]) => feedContext(session, name, value));
    if (tree.live) session.run(feed);
    else feed();
  };
  try {
    if (context) watch(() => context, session.signal, feedAll, tree.onError, true);
    tree.plant(compiled, values ?? {});
    activate(session, compiled.root);
    session.begin();
  } catch (error) {
    session.dispose();
    throw error;
  }
  listen(session, options.triggers);
  tree.replaced = (node) => {
    activate(session, node.def);
    session.edited(node, false);
  };
  // With nothing to load the form starts ready, and a field that is added later loads at once.
  tree.started = !session.loads;
}
