import { expect, test } from 'vitest';
import { Client } from '../support/client';
import { Folder } from '../support/folder';
import { packOfPatches } from '../support/packs';

test('serves the signature of an event command and the layout of its script', async () => {
  const patch = '{ "Action": "EditData", "Target": "Data/Events/Town", "Entries": { "row": "warp Robin 3 /end" } }';
  const client = await new Client(new Folder(packOfPatches(patch))).start({ opened: ['content.json'] });
  const position = client.after('content.json', 'Robin 3 ');

  expect(await client.request('signatureHelp', 'content.json', { position })).toMatchObject({
    signatures: [{ label: 'warp actor x y [goOn]' }],
    activeParameter: 2,
  });
  const [action] = await client.request('codeAction', 'content.json', {
    range: { start: position, end: position },
    context: { diagnostics: [], only: ['refactor.rewrite'] },
  });
  expect(action.kind).toBe('refactor.rewrite.layout');
  expect(JSON.stringify(action.edit)).toContain('"newText":"\\n  "');
});
