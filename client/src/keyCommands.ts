import * as vscode from 'vscode';
import type { LanguageClient, Location, Position } from 'vscode-languageclient/node';
import {
  CONFIRM_RENAME,
  type Cursor,
  type CursorDescription,
  DESCRIBE_CURSOR,
  type Edit,
  inert,
  MAKE_EDIT,
  RENAME_ANYWAY,
  type RenameQuestion,
  SHOW_THE_PLACE,
  type TextTarget,
} from '../../server/src/lsp/contract';
import { applyEdit } from './applyEdit';
import { asLabel, givenIn, showingRefusals } from './server';

interface Context extends CursorDescription {
  make(edit: Edit): Promise<void>;
}

/** Each takes what it would ask for as an optional argument, for key bindings and links. */
type Command = (
  context: Context,
  given: Partial<Record<'locale' | 'text' | 'key' | 'from' | 'to', string>>,
) => Promise<void>;

const NO_KEY = 'Put the cursor on a key first.';

/** An input box has one line. */
const onOneLine = (text: string): string => text.replace(/[\\\n]/g, (it) => (it === '\n' ? '\\n' : '\\\\'));
const fromOneLine = (line: string): string => line.replace(/\\([n\\])/g, (_, code) => (code === 'n' ? '\n' : '\\'));

const COMMANDS: Record<string, Command> = {
  async 'modlang.editTranslation'({ key, texts, ...context }, given) {
    if (key === undefined) throw new Error(NO_KEY);
    const items = texts.map(({ locale, text }) => ({ label: locale, description: asLabel(text ?? 'missing') }));
    const locale = given.locale ?? (await vscode.window.showQuickPick(items, { placeHolder: key }))?.label;
    if (locale === undefined) return;

    const [base, current] = [texts[0]?.text ?? '', texts.find((it) => it.locale === locale)?.text];
    const prompt = inert(`${onOneLine(base)} (\\n makes a line break)`);
    const typed =
      given.text ??
      (await vscode.window.showInputBox({ title: `${key} in ${locale}`, prompt, value: onOneLine(current ?? base) }));
    if (typed !== undefined)
      await context.make({ kind: 'setText', key, locale, text: given.text ?? fromOneLine(typed) });
  },

  async 'modlang.addLanguage'(context, given) {
    const names = new Intl.DisplayNames(vscode.env.language, { type: 'language', fallback: 'none' });
    const items = [
      ...context.otherLocales.map((label) => ({ label, description: names.of(label) })),
      { label: 'Another…', description: '' },
    ];
    const picked =
      given.locale ??
      (await vscode.window.showQuickPick(items, { placeHolder: 'Language to add', matchOnDescription: true }))?.label;
    const locale = picked === 'Another…' ? await vscode.window.showInputBox({ prompt: 'Language code' }) : picked;
    if (locale) await context.make({ kind: 'addLanguage', locale });
  },

  'modlang.orderLikeBase': (context) => context.make({ kind: 'order' }),

  async 'modlang.copyKey'({ key }) {
    if (key === undefined) throw new Error(NO_KEY);
    await vscode.env.clipboard.writeText(key);
  },

  async 'modlang.extract'(context, given) {
    if (context.suggestedKey === undefined) throw new Error('Put the cursor in a text that is not a key yet.');
    const key =
      given.key ?? (await vscode.window.showInputBox({ prompt: 'Key for this text', value: context.suggestedKey }));
    if (key) await context.make({ kind: 'extract', key });
  },

  async 'modlang.renamePrefix'(context, given) {
    const from =
      given.from ??
      (await vscode.window.showInputBox({ prompt: 'Prefix to rename', value: context.key?.replace(/[^.:-]*$/, '') }));
    const to = from && (given.to ?? (await vscode.window.showInputBox({ prompt: 'New prefix', value: from })));
    if (from && to) await context.make({ kind: 'renamePrefix', from, to });
  },
};

export function registerKeyCommands(client: LanguageClient): vscode.Disposable[] {
  const convert = client.protocol2CodeConverter;
  return [
    client.onRequest(CONFIRM_RENAME, (question: RenameQuestion) => confirmRename(client, question)),
    ...Object.entries(COMMANDS).map(([id, command]) =>
      vscode.commands.registerCommand(id, (given: unknown) => run(client, command, given)),
    ),
    vscode.commands.registerCommand(
      'modlang.showReferences',
      (uri: string, position: Position, locations: Location[]) =>
        vscode.commands.executeCommand(
          'editor.action.showReferences',
          convert.asUri(uri),
          convert.asPosition(position),
          locations.map((it) => convert.asLocation(it)),
        ),
    ),
  ];
}

/** A dialog, since a message in the corner looks as if the rename had failed, or had been made. */
async function confirmRename(client: LanguageClient, { message, detail, places }: RenameQuestion): Promise<boolean> {
  // Enter presses the first button, and has just been pressed to ask for the rename.
  const answer = await vscode.window.showWarningMessage(
    message,
    { modal: true, detail },
    SHOW_THE_PLACE,
    RENAME_ANYWAY,
  );
  if (answer === SHOW_THE_PLACE) await showPlaces(places.map((it) => client.protocol2CodeConverter.asLocation(it)));
  return answer === RENAME_ANYWAY;
}

async function showPlaces(places: readonly vscode.Location[]): Promise<void> {
  const [first, second] = places;
  if (!first) return;
  await vscode.window.showTextDocument(first.uri, { selection: first.range });
  if (second)
    await vscode.commands.executeCommand('editor.action.showReferences', first.uri, first.range.start, places);
}

async function run(client: LanguageClient, command: Command, argument: unknown): Promise<void> {
  const given: Parameters<Command>[1] & Partial<TextTarget> = givenIn(argument);
  const editor = vscode.window.activeTextEditor;
  const uri = given.uri ?? editor?.document.uri.toString();
  if (uri === undefined) return;
  const { line = 0, character = 0 } = editor?.selection.active ?? {};
  const cursor: Cursor = { uri, position: { line, character } };

  await showingRefusals(async () => {
    const description = await client.sendRequest<CursorDescription | null>(DESCRIBE_CURSOR, {
      ...cursor,
      key: given.uri && given.key,
    });
    if (!description) throw new Error('This file is not part of a mod.');
    await command(
      {
        ...description,
        make: async (edit) => applyEdit(client, await client.sendRequest(MAKE_EDIT, { ...cursor, ...edit })),
      },
      given,
    );
  });
}
