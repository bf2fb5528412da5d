import { parse } from 'parse5';
import { handleForm } from './index.js';

export const URL_OF_FORM = 'http://127.0.0.1/apply';

function* nodesIn(node) {
  yield node;
  for (const child of node.childNodes ?? []) yield* nodesIn(child);
}

const textIn = (node) =>
  [...nodesIn(node)].map((inner) => (inner.nodeName === '#text' ? inner.value : '')).join('');

/** Each element of some HTML, as its attributes with `tag`, `text` and `node`. */
const elementsIn = (root) =>
  [...nodesIn(root)]
    .filter(({ attrs }) => attrs)
    .map((node) => ({
      ...Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
      tag: node.tagName,
      text: textIn(node),
      node,
    }));

function entryOf(control) {
  const { tag, type, value, text, node } = control;
  if (tag === 'textarea') return text;
  if (tag === 'select') {
    const options = elementsIn(node).filter((inner) => inner.tag === 'option');
    return (options.find((option) => 'selected' in option) ?? options[0]).value;
  }
  if (type === 'checkbox' || type === 'radio')
    return 'checked' in control ? (value ?? 'on') : undefined;
  return tag === 'input' ? (value ?? '') : undefined;
}

/** Fills in a plain form as a browser with no script does. */
export class Visitor {
  static async open(definition, options) {
    const visitor = new Visitor();
    visitor.send = async (init) => {
      visitor.result = await handleForm(definition, new Request(URL_OF_FORM, init), options);
      visitor.elements = elementsIn(parse(visitor.result.html));
      return visitor.result;
    };
    await visitor.send();
    return visitor;
  }

  /** The names of the controls that a person sees. */
  get names() {
    const controls = this.elements.filter(
      ({ name, type, tag }) => name && type !== 'hidden' && tag !== 'button',
    );
    return [...new Set(controls.map(({ name }) => name))];
  }

  get errors() {
    return this.elements.filter(({ part }) => part === 'error').map(({ text }) => text);
  }

  valueOf(name) {
    return this.data().getAll(name).join();
  }

  /** @param answers - By name, in place of what the controls hold. */
  data(answers = {}) {
    const data = new FormData();
    for (const control of this.elements) {
      const entry = control.name && !('disabled' in control) ? entryOf(control) : undefined;
      if (entry !== undefined && !(control.name in answers)) data.append(control.name, entry);
    }
    for (const [name, entries] of Object.entries(answers)) {
      if (!this.names.includes(name) && !name.startsWith('_') && name !== 'formloom-state')
        throw new Error(`No control is named ${name}`);
      for (const entry of [entries].flat()) data.append(name, entry);
    }
    return data;
  }

  press(label, answers, headers) {
    const button = this.elements.find(
      (one) => one.tag === 'button' && (one['aria-label'] ?? one.text) === label,
    );
    const body = this.data(answers);
    body.append(button.name, button.value);
    return this.send({ method: 'POST', body, headers });
  }
}
