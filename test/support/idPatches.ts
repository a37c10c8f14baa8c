// Patches of the invented assets in test/symbols/idAssets.ts, each on one line.

const patch = (target, entries) =>
  `{ "Action": "EditData", "Target": "${target}", "Entries": { ${entries.join(', ')} } },`;

export const defines = (what, ...names) =>
  patch(
    `Data/Defines/${what}`,
    names.map((name) => `"${name}": 1`),
  );

export const uses = (what, ...names) =>
  patch(
    `Data/Uses/${what}`,
    names.map((name, index) => `"${index}": "${name}"`),
  );

/** Marks an id as reported. */
export const wrong = (id) => `⟦warning undefined-name|${id}⟧`;
