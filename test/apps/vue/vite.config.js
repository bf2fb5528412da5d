import vue from '@vitejs/plugin-vue';

const compilerOptions = { isCustomElement: (tag) => tag.startsWith('form-') };

export default { plugins: [vue({ template: { compilerOptions } })] };
