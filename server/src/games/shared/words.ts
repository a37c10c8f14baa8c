/** For long tables of names, which would otherwise take a line each. */
export const wordsIn = (table: string): ReadonlySet<string> => new Set(table.trim().split(/\s+/));
