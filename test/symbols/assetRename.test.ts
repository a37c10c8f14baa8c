import { describe, expect, it } from 'vitest';
import { Project } from '../support/fixture';
import { packOfPatches } from '../support/packs';

const LOAD = '{ "Action": "Load", "Target": "Fenmoor/Re‸eds", "FromFile": "assets/{{TargetWithoutPath}}.json" }';
const project = () => new Project(`${packOfPatches(LOAD)}\n//- assets/Reeds.json\n{}\n//- assets/Sedge.json\n{}`);

describe('an asset whose file is found by its name', () => {
  it('keeps that name while the new one has no file', () => {
    expect(() => project().rename('Fenmoor/Rushes')).toThrow('look for "assets/Rushes.json"');
  });

  it.each(['Marsh/Reeds', 'Fenmoor/Sedge'])('can become %s, which has a file', (name) => {
    const renamed = project();
    renamed.rename(name);
    expect(renamed.text('content.json')).toContain(`"Target": "${name}"`);
  });
});
