// The plain form for React's and Vue's server rendering, which cannot wait for anything. A bundle
// for the browser gets `frameworks/no-plain-form.ts` in its place, by the `imports` of package.json.
import { createForm, type Form, type FormSpec } from '../engine/index.js';
import { answersOf } from '../plain/state.js';
import { drawForm } from './draw/form.js';
import { Scene, type Look } from './draw/scene.js';

export interface RootSettings extends Look {
  model?: unknown;
  action?: string;
  view?: string;
}

/** What stands inside the plain `<form>`, and whether that has to post files. */
export interface PlainForm {
  html: string;
  hasFiles: boolean;
}

function draw(form: Form, settings: RootSettings): PlainForm {
  const view = { isInert: settings.action == null, isSingle: settings.view === 'single' };
  const scene = new Scene(form, view, settings);
  // The model in the browser has the answers itself, and keeps them.
  const { text } = drawForm(scene, 'model');
  return { html: text, hasFiles: scene.hasFiles };
}

export function plainFormOf(settings: RootSettings): PlainForm | undefined {
  const { model } = settings;
  if (!model) return undefined;
  const isLive = 'subscribe' in Object(model);
  const form = isLive ? (model as Form) : (createForm(model as FormSpec) as Form);
  try {
    // A text or a computed value may show a secret that the model holds.
    return answersOf(form).withheld.length ? undefined : draw(form, settings);
  } finally {
    if (!isLive) form.dispose();
  }
}
