import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { floorViolation } from './floors';

const files = ['client', 'server/src'].flatMap((root) =>
  readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${root}/${name.replaceAll('\\', '/')}`),
);

for (const file of files) {
  for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
    const violation = floorViolation(file, fileName);
    if (!violation) continue;
    console.error(`${file} may not import ${fileName}: ${violation}.`);
    process.exitCode = 1;
  }
}
if (!process.exitCode) console.log(`The imports of ${files.length} files keep to their floors.`);
