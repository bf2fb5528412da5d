export default {
  esbuild: { jsx: 'automatic' },
  test: { environment: 'jsdom', globals: true, testTimeout: 30_000 },
};
