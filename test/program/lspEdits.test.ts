import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { CAPABILITIES, Client } from '../support/client';
import { Folder } from '../support/folder';
import { DE, EN, VINTAGE_STORY } from '../support/mods';

const CODE = 'Code.cs';
const FR = 'assets/grove/lang/fr.json';
const SOURCE = 'lang-src/grove/en.json';
const MOD = `
  //- ${EN}
  {
    "fig-dry": "Dried *fig*",
    "fig-wet": "Fresh"
  }
  //- ${DE}
  {
    "fig-dry": "Trocken"
  }
  //- ${CODE}
  Lang.Get("grove:fig-dry"); Lang.Get("grove:oar");
`;
const eventually = (read) => expect.poll(read, { timeout: 10_000, interval: 20 });

async function start(capabilities: object = CAPABILITIES) {
  const folder = new Folder(VINTAGE_STORY, MOD);
  const client = await new Client(folder).start({ capabilities, opened: [CODE] });
  await eventually(() => client.codes(DE)).toBeDefined();
  const position = client.after(CODE, 'grove:fig');
  const atDiagnostic = client.after(CODE, 'grove:o');
  return {
    folder,
    client,
    position,
    actions: () =>
      client.request('codeAction', CODE, {
        range: { start: atDiagnostic, end: atDiagnostic },
        context: { diagnostics: [] },
      }),
    /** What a JSON file on disk holds after an edit. */
    after(name, edit) {
      const document = TextDocument.create('', '', 0, folder.text(name));
      return JSON.parse(TextDocument.applyEdits(document, edit.changes[client.uri(name)]));
    },
  };
}

describe('a change on disk that nobody reported is seen by', () => {
  const NEWER = '{\n  "first": "Neu",\n  "fig-dry": "Trocken"\n}\n';
  const withResolve = {
    textDocument: { codeAction: { codeActionLiteralSupport: {}, resolveSupport: { properties: ['edit'] } } },
  };

  test('rename', async () => {
    const { folder, client, position, after } = await start();
    folder.write(DE, NEWER);
    folder.write(FR, '{ "fig-dry": "Sec" }');
    const edit = await client.request('rename', CODE, { position, newName: 'fig-old' });
    expect([after(DE, edit), after(FR, edit)]).toEqual([{ first: 'Neu', 'fig-old': 'Trocken' }, { 'fig-old': 'Sec' }]);
    await eventually(() => client.codes(DE)).toContain('orphan-translation');
  });

  test('rename, when a file has gone', async () => {
    const { folder, client, position } = await start();
    fs.rmSync(folder.path(DE));
    const { changes } = await client.request('rename', CODE, { position, newName: 'fig-old' });
    expect(Object.keys(changes)).toEqual([client.uri(EN), client.uri(CODE)]);
  });

  test('the edit of a text', async () => {
    const { folder, client, position, after } = await start();
    folder.write(DE, NEWER);
    const request = {
      uri: client.uri(CODE),
      position,
      kind: 'setText',
      key: 'grove:fig-dry',
      locale: 'de',
      text: 'Dürr',
    };
    const edit = await client.connection.sendRequest('modlang/makeEdit', request);
    expect(after(DE, edit)).toEqual({ first: 'Neu', 'fig-dry': 'Dürr' });
  });

  test('an import', async () => {
    const { folder, client, after } = await start();
    folder.write(DE, NEWER);
    folder.write('de.csv', 'key,translation\ngrove:fig-dry,Dürr\n');
    const request = { uri: client.uri(CODE), locale: 'de', path: folder.path('de.csv') };
    const { edit } = await client.connection.sendRequest('modlang/import', request);
    expect(after(DE, edit)).toEqual({ first: 'Neu', 'fig-dry': 'Dürr' });
  });

  test.each([
    ['at once', CAPABILITIES],
    ['on request', withResolve],
  ])('a quick fix that is worked out %s', async (_, capabilities) => {
    const { folder, client, actions, after } = await start(capabilities);
    folder.write(EN, NEWER.replace('{', '{\n\n\n'));
    const [action] = await actions();
    const { edit } = await client.connection.sendRequest('codeAction/resolve', action);
    expect(Object.keys(after(EN, edit)).sort()).toEqual(['fig-dry', 'first', 'oar']);
  });
});

describe('a client that declares nothing gets', () => {
  test('providers without options', async () => {
    const { client } = await start({});
    const plain = { codeActionProvider: true, renameProvider: true, documentSymbolProvider: true };
    expect(client.serverCapabilities).toMatchObject(plain);
  });

  test('plain text, a flat outline, and the first kinds of completion', async () => {
    const { client, position } = await start({});
    expect((await client.request('hover', CODE, { position })).contents).toEqual({
      kind: 'plaintext',
      value: 'grove:fig-dry\n\nen: Dried *fig*\nde: Trocken',
    });
    const location = { uri: client.uri(EN) };
    expect(await client.request('documentSymbol', EN)).toMatchObject([
      { name: 'fig', location },
      { name: 'dry', containerName: 'fig', location },
      { name: 'wet', containerName: 'fig', location },
    ]);
    const { items } = await client.request('completion', CODE, { position });
    expect(Math.max(...items.map(({ kind }) => kind))).toBe(12);
  });

  test('no action that it could not apply', async () => {
    expect(await (await start({})).actions()).toEqual([]);
  });
});

test('a client without code action literals gets commands that make the edit', async () => {
  const { client, actions, after } = await start({ workspace: { applyEdit: true } });
  const answers = [{ applied: true }, { applied: false, failureReason: 'It is read-only' }];
  const edits = [];
  client.connection.onRequest('workspace/applyEdit', ({ edit }) => {
    edits.push(edit);
    return answers.shift();
  });
  const [command] = await actions();
  expect(client.serverCapabilities.executeCommandProvider.commands).toContain(command.command);
  await client.connection.sendRequest('workspace/executeCommand', command);
  expect(after(EN, edits[0])).toHaveProperty('oar');
  await expect(client.connection.sendRequest('workspace/executeCommand', command)).rejects.toThrow(
    'The editor did not apply the edit: It is read-only.',
  );
});

describe('carrying changes into a source', () => {
  async function build(capabilities, answer = undefined) {
    const folder = new Folder(VINTAGE_STORY, `//- ${SOURCE}\n{ "a": { "b": "1" } }`);
    folder.run('build');
    folder.write(EN, '{ "a-b": "by hand" }');
    const client = await new Client(folder).start({ capabilities });
    const seen = { choices: [], messages: [] };
    client.connection.onRequest('window/showMessageRequest', ({ actions }) => {
      seen.choices = actions.map(({ title }) => title);
      return actions.find(({ title }) => title.startsWith('Carry')) ?? null;
    });
    client.connection.onRequest('workspace/applyEdit', answer);
    client.connection.onNotification('window/showMessage', ({ message }) => void seen.messages.push(message));
    const command = { command: 'modlang.buildFile', arguments: [client.uri(SOURCE)] };
    await client.connection.sendRequest('workspace/executeCommand', command);
    expect(folder.text(EN)).toContain('by hand');
    return seen;
  }

  test('is not offered to a client that takes no edits', async () => {
    expect(await build({}, () => ({ applied: true }))).toEqual({ choices: ['Overwrite'], messages: [] });
  });

  test.each([
    [() => ({ applied: true }), 'The changes are now in'],
    [() => ({ applied: false, failureReason: 'Locked.' }), 'The editor did not apply the edit: Locked.'],
    [() => ({ applied: false }), 'The editor did not apply the edit.'],
    [() => Promise.reject(new Error('Broken')), 'Broken'],
  ])('tells how it went (%#)', async (answer, message) => {
    expect((await build(CAPABILITIES, answer)).messages).toEqual([expect.stringContaining(message)]);
  });
});
