// Makes the React component for a tag. React sets no property and adds no listener to a custom
// element while it hydrates, so the component does both itself, after each render.
import {
  createElement,
  useImperativeHandle,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
  type SyntheticEvent,
} from 'react';
import { own, same, type Values } from '../../support/data.js';
import type { PropertiesOf, RootListeners, RootModel, RootProperties } from '../template-types.js';
import { EVENTS, PROPERTIES } from './names.js';
import { usePlainForm } from './plain-form.js';

/** The `target` of an edit is the control, unless it is a container that the page has filled. */
type EditListener<Element> = (event: SyntheticEvent<Element> & { target: Element }) => void;

type PropsOf<Element, Own> = Omit<HTMLAttributes<Element>, keyof Own | 'onChange' | 'onInput'> &
  RefAttributes<Element> &
  Own & { onChange?: EditListener<Element>; onInput?: EditListener<Element> };

export type Component<Element> = (props: PropsOf<Element, PropertiesOf<Element>>) => ReactElement;

export type RootComponent<Element> = <Model extends RootModel>(
  props: PropsOf<Element, RootProperties<Model>> & NoInfer<RootListeners<Model>>,
) => ReactElement;

/** The props that hold the answer. They are set last, when the control knows what it is. */
const ANSWERS = ['value', 'checked'];

/** What React itself is given. A simple property is an attribute too, so that a server sends it. */
function attributesOf(props: Values): Values {
  const attributes: Values = { suppressHydrationWarning: true };
  for (const [name, value] of Object.entries(props)) {
    const attribute = own(PROPERTIES, name);
    const isSimple = value === true || typeof value === 'string' || typeof value === 'number';
    if (attribute && isSimple) attributes[attribute] = value;
    else if (attribute === undefined && !own(EVENTS, name)) attributes[name] = value;
  }
  return attributes;
}

/** Data that is written anew at each render is not set again, which for a model would reset it. */
function setProperties(element: Element, props: Values, before: Values): void {
  const names = Object.keys({ ...before, ...props }).filter((name) => !ANSWERS.includes(name));
  for (const name of [...names, ...ANSWERS]) {
    const isChanged = Object.hasOwn(PROPERTIES, name) && !same(props[name], before[name]);
    if (isChanged) Object.assign(element, { [name]: props[name] });
  }
}

/** As in React's own inputs, an edit that the page has not taken into its state is taken back. */
function restoreAnswer(element: Element, props: Values): void {
  const name = props.checked === undefined ? 'value' : 'checked';
  const isControlled = props[name] !== undefined && (props.onChange ?? props.onInput);
  if (isControlled) Object.assign(element, { [name]: props[name] });
}

function listen(element: Element, props: Values, onEdit: () => void): () => void {
  const given = Object.entries(EVENTS).map(([name, type]) => [type, props[name]]);
  const all = [...given, ['change', onEdit]].filter(([, listener]) => listener);
  const listeners = all as [string, EventListener][];
  for (const [type, listener] of listeners) element.addEventListener(type, listener);
  return () => {
    for (const [type, listener] of listeners) element.removeEventListener(type, listener);
  };
}

/** An effect of the page's may call `focus` before the tag is registered, when it would do nothing. */
function holdFocusUntil(loading: Promise<unknown>, element: HTMLElement): void {
  const loaded = loading.then(() => Reflect.deleteProperty(element, 'focus'));
  element.focus = (options) => {
    void loaded.then(() => element.focus(options));
  };
}

/** @param load - Registers the tag, where the page has not. A failure goes to an error boundary. */
export function component<Type>(tag: string, load: () => Promise<unknown>): Type {
  function Wrapper({ ref, ...props }: Values): ReactElement {
    const elementRef = useRef<HTMLElement>(null);
    const applied = useRef<Values>({});
    const [edits, countEdit] = useReducer((count: number) => count + 1, 0);
    const [failure, setFailure] = useState<unknown>();
    if (failure) throw failure;

    useLayoutEffect(() => {
      if (customElements.get(tag)) return;
      holdFocusUntil(load().catch(setFailure), elementRef.current as HTMLElement);
    }, []);
    useLayoutEffect(() => {
      const element = elementRef.current as HTMLElement;
      setProperties(element, props, applied.current);
      applied.current = props;
      const isBound = ANSWERS.some((name) => props[name] !== undefined);
      return listen(element, props, () => isBound && countEdit());
    });
    // React resets a form after its action, at a moment when the listeners above are off.
    useLayoutEffect(() => {
      const form = elementRef.current?.closest('form');
      form?.addEventListener('reset', countEdit);
      return () => form?.removeEventListener('reset', countEdit);
    }, []);
    useLayoutEffect(() => {
      if (edits) restoreAnswer(elementRef.current as HTMLElement, applied.current);
    }, [edits]);
    useImperativeHandle(ref as Ref<unknown>, () => elementRef.current, []);
    const plainForm = usePlainForm(tag, props);
    const children = plainForm ? [plainForm, props.children as ReactNode] : [];
    return createElement(tag, { ...attributesOf(props), ref: elementRef }, ...children);
  }
  return Object.assign(Wrapper, { displayName: tag }) as Type;
}
