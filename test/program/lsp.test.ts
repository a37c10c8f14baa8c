import { once } from 'node:events';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { Client } from '../support/client';
import { Folder } from '../support/folder';
import { DE, EN, VINTAGE_STORY } from '../support/mods';

const MOD = `
  //- ${EN}
  {
    "fig-dry": "Dried",
    "fig-wet": "Fresh"
  }
  //- src/Code.cs
  /* 🍐 */ Lang.Get("grove:fig-dry"); Lang.Get("grove:oar");
`;
const CODE = 'src/Code.cs';
const SOURCE = 'lang-src/grove/en.json';
const eventually = (read) => expect.poll(read, { timeout: 10_000, interval: 20 });

test('reports closed files and follows edits and the disk', async () => {
  const folder = new Folder(VINTAGE_STORY, MOD);
  const client = await new Client(folder).start();
  await eventually(() => client.codes(CODE)).toEqual(['undefined-key']);

  await client.open(EN);
  await client.type(EN, '{ "fig-dry": "Dried", "oar": "Oar" }');
  await eventually(() => client.codes(CODE)).toEqual([]);
  await client.close(EN);
  await eventually(() => client.codes(CODE)).toEqual(['undefined-key']);

  folder.write(DE, '{');
  await client.changedOnDisk(DE);
  await eventually(() => client.codes(DE)).toEqual(['syntax']);
  fs.rmSync(folder.path(DE));
  await client.changedOnDisk(DE);
  await eventually(() => client.codes(DE)).toEqual([]);
});

test('the first scan starts with the open file and its mod, and answers requests on its way', async () => {
  const names = ['a', 'b', 'c'];
  const folder = new Folder();
  for (const mod of names) {
    folder.write(`${mod}/modinfo.json`, `{ "type": "code", "modid": "${mod}", "name": "Mod" }`);
    folder.write(`${mod}/${EN}`, '{ "oak": "Oak" }');
    for (let file = 0; file < 300; file++) folder.write(`${mod}/F${file}.cs`, `Lang.Get("${mod}:no");`.repeat(20));
  }
  const client = await new Client(folder).start({ opened: ['c/F299.cs'] });
  await once(client.server.stdout, 'data');
  await client.request('foldingRange', `c/${EN}`);
  expect(client.codes('b/F99.cs')).toBeUndefined();

  await eventually(() => client.codes('b/F99.cs')).toBeDefined();
  const published = [...client.diagnostics.keys()]
    .map((uri) => uri.split('/'))
    .filter((it) => it.at(-1).endsWith('.cs'));
  expect(published[0].at(-1)).toBe('F299.cs');
  expect([...new Set(published.map((it) => it.at(-2)))]).toEqual(['c', 'a', 'b']);
});

test('answers for a single file with no folder open', async () => {
  const client = await new Client(new Folder(VINTAGE_STORY, MOD)).start({ roots: [] });
  await client.open(CODE);
  const position = client.after(CODE, 'grove:fig');

  expect((await client.request('hover', CODE, { position })).contents.value).toContain('Dried');
  expect(await client.request('definition', CODE, { position })).toMatchObject([
    { uri: client.uri(EN), range: { start: { line: 1, character: 2 } } },
  ]);
  expect((await client.request('completion', CODE, { position })).items.map(({ label }) => label)).toContain(
    'grove:fig-wet',
  );
  expect(await client.request('foldingRange', EN)).toMatchObject([{ startLine: 1, endLine: 2 }]);
  expect(await client.request('documentSymbol', EN)).toMatchObject([
    { name: 'fig', children: [{ name: 'dry' }, { name: 'wet' }] },
  ]);
});

test('leaves a workspace without a mod alone', async () => {
  const client = await new Client(new Folder(MOD)).start();
  await client.open(EN);
  expect(await client.request('foldingRange', EN)).toBeNull();
  expect(await client.connection.sendRequest('modlang/describeFile', { uri: client.uri(EN) })).toBeNull();
});

test('works out a conversion only when the editor resolves it', async () => {
  const capabilities = {
    textDocument: { codeAction: { codeActionLiteralSupport: {}, resolveSupport: { properties: ['edit'] } } },
    workspace: { workspaceEdit: { resourceOperations: ['create'] } },
  };
  const client = await new Client(new Folder(VINTAGE_STORY, MOD)).start({ capabilities });
  const position = client.after(EN, '{');
  const actions = await client.request('codeAction', EN, {
    range: { start: position, end: position },
    context: { diagnostics: [] },
  });
  const [nest, flatten] = actions;
  expect(actions.map(({ kind, edit }) => [kind, edit])).toEqual([
    ['refactor.rewrite.nest', undefined],
    ['refactor.rewrite.flatten', undefined],
  ]);

  const { edit } = await client.connection.sendRequest('codeAction/resolve', nest);
  expect(edit.documentChanges[0]).toEqual({ kind: 'create', uri: client.uri(SOURCE) });
  await expect(client.connection.sendRequest('codeAction/resolve', flatten)).rejects.toThrow(/nothing nested/);
});

test('builds on save, and asks before it overwrites changes made by hand', async () => {
  const folder = new Folder(VINTAGE_STORY, `//- ${SOURCE}\n{}`);
  const client = await new Client(folder).start();
  const questions = [];
  client.connection.onRequest('window/showMessageRequest', ({ message, actions }) => {
    questions.push([message, folder.text(EN)]);
    return actions.find(({ title }) => title === 'Overwrite');
  });
  await client.open(SOURCE);
  await client.save(SOURCE, '{ "a": { "b": "1" } }');
  await eventually(() => folder.has(EN) && folder.text(EN)).toContain('"a-b": "1"');

  folder.write(EN, '{ "a-b": "by hand" }');
  await client.save(SOURCE, '{ "a": { "b": "2" } }');
  await eventually(() => folder.text(EN)).toContain('"a-b": "2"');
  expect(questions).toEqual([[expect.stringContaining('"grove:a-b"'), '{ "a-b": "by hand" }']]);
});

test('shows the place that a rename would break, or leaves the question to a client that has a dialog', async () => {
  const folder = new Folder(
    VINTAGE_STORY,
    MOD,
    '//- Other.cs\nclass A { const string Id = "grove:fig-dry"; void M() { Lang.Get(Id); Save(Id); } }',
  );
  const renameWith = (client) =>
    client.request('rename', CODE, { position: client.after(CODE, 'grove:fig'), newName: 'fig-dried' });

  const plain = await new Client(folder).start({ capabilities: { window: { showDocument: { support: true } } } });
  const shown = [];
  plain.connection.onRequest('window/showMessageRequest', () => ({ title: 'Show the place' }));
  plain.connection.onRequest('window/showDocument', ({ uri }) => ({ success: shown.push(uri) > 0 }));
  expect((await renameWith(plain)).changes).toEqual({});
  expect(shown).toEqual([plain.uri('Other.cs')]);

  const own = await new Client(folder).start({ initializationOptions: { confirmsRenames: true } });
  const messages = [];
  own.connection.onRequest('modlang/confirmRename', ({ message }) => messages.push(message) > 0);
  expect(Object.keys((await renameWith(own)).changes)).toEqual([own.uri(EN), own.uri(CODE)]);
  expect(messages).toEqual(['"grove:fig-dry" is not renamed yet: 1 place would break.']);
});

test('asks before a rename that leaves a computed key behind', async () => {
  const client = await new Client(
    new Folder(VINTAGE_STORY, MOD, '//- Other.cs\nLang.Get("grove:fig-" + state);'),
  ).start();
  const answers = [null, { title: 'Rename anyway' }];
  client.connection.onRequest('window/showMessageRequest', () => answers.shift());
  const params = { position: client.after(CODE, 'grove:fig'), newName: 'fig-dried' };

  expect((await client.request('prepareRename', CODE, params)).placeholder).toBe('grove:fig-dry');
  expect((await client.request('rename', CODE, params)).changes).toEqual({});
  expect(Object.keys((await client.request('rename', CODE, params)).changes)).toEqual([
    client.uri(EN),
    client.uri(CODE),
  ]);
  await expect(client.request('rename', CODE, { ...params, newName: 'fig-wet' })).rejects.toThrow(/exists already/);
});

test('writes nothing on save in a workspace that is not trusted', async () => {
  const folder = new Folder(VINTAGE_STORY, `//- ${SOURCE}\n{}`);
  const client = await new Client(folder).start({ initializationOptions: { isTrusted: false } });
  await client.open(SOURCE);
  await client.save(SOURCE, '{ "a": "1" }');
  await eventually(() => client.codes(SOURCE)).toEqual(['stale-output']);
  expect(folder.has(EN)).toBe(false);
});

test('drops a request that is cancelled while it waits', async () => {
  const folder = new Folder(VINTAGE_STORY, `//- ${EN}\n{ "oak": "Oak" }`);
  const client = await new Client(folder).start();
  const params = { textDocument: { uri: client.uri(EN) }, position: client.after(EN, '"o') };
  const frame = (message) => {
    const json = JSON.stringify({ jsonrpc: '2.0', ...message });
    return `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`;
  };
  const ids = Array.from({ length: 50 }, (_, index) => `hover-${index}`);
  let output = '';
  client.server.stdout.on('data', (data) => (output += data));
  client.server.stdin.write(
    ids
      .map(
        (id) =>
          frame({ id, method: 'textDocument/hover', params }) + frame({ method: '$/cancelRequest', params: { id } }),
      )
      .join(''),
  );
  await expect.poll(() => output).toContain(ids.at(-1));
  expect(output).toContain('"code":-32800');
});

test('does not export a sheet over a file of the mod', async () => {
  const folder = new Folder(VINTAGE_STORY, MOD);
  const client = await new Client(folder).start();
  const params = { uri: client.uri(EN), locale: 'de', onlyWork: false, path: folder.path(EN) };
  await expect(client.connection.sendRequest('modlang/export', params)).rejects.toThrow(/not a name for a CSV/);
  expect(folder.text(EN)).toContain('Dried');
});
