import { readdirSync, readFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

export function licencesOfBundledPackages(bundles: readonly Metafile[]): string {
  const folders = bundles
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((input) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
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
