// The plain form inside a `<FormRoot>` that a server renders. The root removes it as it takes over.
import { plainFormOf } from '#plain-form';
import {
  Children,
  createElement,
  isValidElement,
  useId,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { formAttributesOf } from '../../plain/form-attributes.js';
import type { Values } from '../../support/data.js';

const never = (): (() => void) => () => {};

/** A child with no slot may be a layout of the page's own, which no plain form could match. */
const hasOnlySlots = (children: unknown): boolean =>
  Children.toArray(children as ReactNode).every(
    (child) => isValidElement<Values>(child) && child.props.slot,
  );

function createPlainForm(props: Values, id: string): ReactElement {
  const plain = typeof document === 'undefined' ? plainFormOf({ id, ...props }) : undefined;
  const { enctype: encType, ...attributes } = formAttributesOf(
    props.action as string,
    !!plain?.hasFiles,
  );
  // React leaves the server's HTML, and its attributes, as they are.
  const content = {
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: plain?.html ?? '' },
  };
  return createElement('form', { ...attributes, encType, ...content });
}

/** It is the same element for life, so that React never looks for what the root has removed. */
export function usePlainForm(tag: string, props: Values): ReactElement | false {
  const isFromServer = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const id = useId();
  const isWanted =
    isFromServer && tag === 'form-root' && !!props.model && hasOnlySlots(props.children);
  return useState(() => isWanted && createPlainForm(props, id))[0];
}
