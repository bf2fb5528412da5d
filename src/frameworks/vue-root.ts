// `<FormRoot>` for Vue: the tag, with a plain form inside it where a server renders it.
import { plainFormOf } from '#plain-form';
import { camelize, defineComponent, getCurrentInstance, h, useId, type VNode } from 'vue';
import { formAttributesOf } from '../plain/form-attributes.js';
import type { Values } from '../support/data.js';

function plainFormFor(attributes: Values, id: string): VNode {
  const settings = Object.entries(attributes).map(([name, value]) => [
    camelize(name),
    name === 'review' ? value !== false : value,
  ]);
  const plain =
    typeof document === 'undefined'
      ? plainFormOf({ id, ...Object.fromEntries(settings) })
      : undefined;
  // Vue leaves the server's HTML as it is.
  return h('form', {
    ...formAttributesOf(attributes.action as string, !!plain?.hasFiles),
    innerHTML: plain?.html,
  });
}

export const FormRoot = defineComponent((_props, { attrs, slots }) => {
  // While it hydrates, a component has its element from the start.
  const isFromServer = typeof document === 'undefined' || !!getCurrentInstance()?.vnode.el;
  const id = useId();
  let plainForm: VNode | false | undefined;
  return () => {
    const children = slots.default?.() ?? [];
    // It is the same node for life, so that Vue never looks for what the root has removed.
    plainForm ??=
      isFromServer &&
      !!attrs.model &&
      children.every(({ props }) => props?.slot) &&
      plainFormFor(attrs, id);
    return h('form-root', [plainForm, children]);
  };
});
