// Runs a script in a page, bundled against the installed package.
import { pageOf, visitFile } from './pages.mjs';
import { project } from './project.mjs';

const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

const routes = { '/favicon.ico': (_, response) => response.writeHead(204).end() };

/** The page has `<div id="app">`. A warning or an error in its console fails the test. */
export async function withScript(source, use, html = '') {
  project.write('script.jsx', source);
  await project.bundle('script.jsx', { jsx: 'automatic', define: VUE_FLAGS });
  const body = `<div id="app">${html}</div><script type="module" src="out/script.js"></script>`;
  project.write('script.html', pageOf(body));
  await visitFile(
    project.folder,
    'script.html',
    async (page) => {
      await use(page);
      const logged = await page.consoleMessages();
      const complaints = logged.filter((message) => /warning|error/.test(message.type()));
      if (complaints.length) throw new Error(complaints.map((one) => one.text()).join('\n'));
    },
    { routes },
  );
}

/** The script of a Vue app whose template reads the reactive `s`, which is also `window.s`. */
export const vueApp = (template, state = {}) => `import 'formloom';
  import { createApp, reactive } from 'vue/dist/vue.esm-bundler.js';
  window.s = reactive(${JSON.stringify(state)});
  const app = createApp({ template: ${JSON.stringify(template)}, setup: () => ({ s }) });
  app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('form-');
  app.mount('#app');`;
