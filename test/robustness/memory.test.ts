import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { Project } from '../support/fixture';
import { EN, VINTAGE_STORY } from '../support/mods';

const EDITS = 100;
const MEGABYTE = 1e6;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function heapSize() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

test.each([
  ['text', 'valueSpan'],
  ['key', 'nameSpan'],
])('an edited %s does not keep its version of the file alive', (_, span) => {
  const entries = Array.from({ length: EDITS }, (_, it) => `"game:some-long-key-${it}": "A text of some length"`);
  const project = new Project(VINTAGE_STORY).save(EN, `{ ${entries} } // ${'x'.repeat(MEGABYTE / 2)}`);
  const before = heapSize();
  for (let index = 0; index < EDITS; index++) {
    const { source, entries } = project.langFile(EN);
    const offset = entries[index][span].end - 1;
    project.save(EN, `${source.text.slice(0, offset)}x${source.text.slice(offset)}`);
    expect([...project.mod.catalog.matching(['game:', ''], 'en')]).toHaveLength(EDITS);
  }
  expect(heapSize() - before).toBeLessThan(15 * MEGABYTE);
});
