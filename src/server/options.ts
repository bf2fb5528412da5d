// The settings of `handleForm` and `renderForm`.
import type { Issue, ValidateOptions } from '../engine/index.js';
import type { Look } from './draw/scene.js';

/** A token that ties a post to the person's session. */
export interface Csrf {
  /** It is sent back in a hidden input, or by the elements in the header `X-CSRF-Token`. */
  token: string;
  /** The name of that input. The default is `_csrf`. */
  name?: string;
  /** Tells whether what came back is right. By default it must be `token` itself. */
  verify?(sent: string): boolean | PromiseLike<boolean>;
}

/** What a route and a single drawing have in common. */
interface PageOptions extends ValidateOptions, Look {
  /** The address that the form posts to. The default is the page's own. */
  action?: string;
  /** The values to start with. A key that is left out takes its field's default. */
  values?: object;
  /** Puts a CSRF token in the form. `handleForm` refuses a post without it. */
  csrf?: Csrf;
}

/** The settings of `renderForm`. */
export interface RenderOptions extends PageOptions {
  /** The issues to show. The form opens on the first page that has an error. */
  issues?: readonly (Partial<Issue> & Pick<Issue, 'message'>)[];
}

/** The settings of `handleForm`. */
export interface HandleOptions extends PageOptions {
  /** The largest body that is read, files included. The default is 10,000,000 bytes. */
  maxBytes?: number;
}

export const csrfNameOf = ({ name = '_csrf' }: Csrf): string => name;
