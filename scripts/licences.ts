import { readdirSync, readFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

const PACKAGE_FOLDER = /.*node_modules\/(?:@[^/]+\/)?[^/]+/;

export function licencesOfBundledPackages(bundles: readonly Metafile[]): string {
  const folders = new Set<string>();
  for (const input of bundles.flatMap(({ inputs }) => Object.keys(inputs))) {
    const folder = PACKAGE_FOLDER.exec(input)?.[0];
    if (folder !== undefined) folders.add(folder);
  }
  return [...folders].sort().map(noticeOf).join('\n\n');
}

function noticeOf(folder: string): string {
  const packageName = folder.replace(/.*node_modules\//, '');
  return `== ${packageName} ==\n\n${licenceOf(folder)}`;
}

function licenceOf(folder: string): string {
  const licenceFile = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!licenceFile) return declaredLicenceOf(folder);
  return readFileSync(`${folder}/${licenceFile}`, 'utf8');
}

function declaredLicenceOf(folder: string): string {
  const { license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Record<string, unknown>;
  if (typeof license !== 'string' || typeof author !== 'string')
    throw new Error(`${folder} is bundled but names no licence.`);
  return `By ${author}, under the ${license} licence.`;
}
