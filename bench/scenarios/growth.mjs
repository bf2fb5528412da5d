// Usage: node --expose-gc scenarios/growth.mjs formloom <rows or shapes> <size>
await import(`./growth-${process.argv[3]}.mjs`);
