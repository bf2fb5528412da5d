// Has each `import()` of the browser's build ask at once for the chunks that its chunk imports. A
// browser would otherwise learn of them only when the first has come, a round trip later.

export const parallelImports = {
  name: 'parallel-imports',
  renderDynamicImport({ chunk, getTargetChunkImports }) {
    const others = (getTargetChunkImports() ?? []).filter(
      ({ chunk: other }) => other && other.name !== chunk.name && !other.isEntry,
    );
    // A failure is told by the import that is waited for.
    const early = others.map(
      ({ resolvedImportPath }) => `import(${resolvedImportPath}).catch(() => {}),`,
    );
    return { left: `(${early.join('')}import(`, right: '))' };
  },
};
