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
  entryPoints: ['table', 'animation'].flatMap((page) => [
    { in: `client/webview/${page}/main.ts`, out: page },
    { in: `client/webview/${page}/${page}.css`, out: page },
  ]),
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
      const terms = licence ? readFileSync(`${folder}/${licence}`, 'utf8') : declaredLicenceOf(folder);
      return `== ${folder.replace(/.*node_modules\//, '')} ==\n\n${terms}`;
    })
    .join('\n\n');
}

function declaredLicenceOf(folder: string): string {
  const { license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Record<string, unknown>;
  if (typeof license !== 'string' || typeof author !== 'string')
    throw new Error(`${folder} is bundled but names no licence.`);
  return `By ${author}, under the ${license} licence.`;
}
