import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSync, type Metafile } from 'esbuild';

const { metafile } = buildSync({
  entryPoints: { extension: 'client/src/extension.ts', modlang: 'server/src/cli/main.ts' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  // The `main` build of jsonc-parser loads its parts in a way that a bundler cannot follow.
  mainFields: ['module', 'main'],
  minifySyntax: true,
  sourcemap: true,
  metafile: true,
  logLevel: 'warning',
});

buildSync({
  entryPoints: [
    { in: 'client/webview/table/main.ts', out: 'table' },
    { in: 'client/webview/table/table.css', out: 'table' },
  ],
  outdir: 'dist',
  bundle: true,
  logLevel: 'warning',
});

writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licencesOfBundledPackages(metafile));

function licencesOfBundledPackages({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap((input) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      if (!licence) throw new Error(`${folder} is bundled but has no licence file.`);
      return `== ${folder.replace(/.*node_modules\//, '')} ==\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
    })
    .join('\n\n');
}
