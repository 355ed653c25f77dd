export const foreignRuntimes = {};
