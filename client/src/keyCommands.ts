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
import { pickLanguage } from './pickLanguage';
import { asLabel, givenIn, showingRefusals } from './server';

interface Context extends CursorDescription {
  make(edit: Edit): Promise<void>;
}

/** Answers that a key binding or a link gives in advance. A command asks only for the rest. */
type Given = Partial<Record<'locale' | 'text' | 'key' | 'from' | 'to', string>>;

type Command = (context: Context, given: Given) => Promise<void>;

const NO_KEY = 'Put the cursor on a key first.';

/** An input box has one line, so a line break is shown and typed as `\n`. */
const onOneLine = (text: string): string => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
const fromOneLine = (line: string): string => line.replace(/\\([n\\])/g, (_, code) => (code === 'n' ? '\n' : '\\'));

async function askForLocale(key: string, texts: Context['texts']): Promise<string | undefined> {
  const items = texts.map(({ locale, text }) => ({ label: locale, description: asLabel(text ?? 'missing') }));
  const picked = await vscode.window.showQuickPick(items, { placeHolder: key });
  return picked?.label;
}

async function askForText(key: string, locale: string, texts: Context['texts']): Promise<string | undefined> {
  const base = texts[0]?.text ?? '';
  const current = texts.find((translation) => translation.locale === locale)?.text;
  const typed = await vscode.window.showInputBox({
    title: `${key} in ${locale}`,
    prompt: inert(`${onOneLine(base)} (\\n makes a line break)`),
    value: onOneLine(current ?? base),
  });
  return typed && fromOneLine(typed);
}

async function askForNewLocale(locales: readonly string[]): Promise<string | undefined> {
  const names = new Intl.DisplayNames(vscode.env.language, { type: 'language', fallback: 'none' });
  const items = locales.map((label) => ({ label, description: names.of(label) }));
  return pickLanguage(items, { placeHolder: 'Language to add', matchOnDescription: true });
}

const askFor = (prompt: string, value: string | undefined): Thenable<string | undefined> =>
  vscode.window.showInputBox({ prompt, value });

const COMMANDS: Record<string, Command> = {
  async 'modlang.editTranslation'(context, given) {
    const { key, texts } = context;
    if (key === undefined) throw new Error(NO_KEY);
    const locale = given.locale ?? (await askForLocale(key, texts));
    if (locale === undefined) return;
    const text = given.text ?? (await askForText(key, locale, texts));
    if (text !== undefined) await context.make({ kind: 'setText', key, locale, text });
  },

  async 'modlang.addLanguage'(context, given) {
    const locale = given.locale ?? (await askForNewLocale(context.otherLocales));
    if (locale) await context.make({ kind: 'addLanguage', locale });
  },

  'modlang.orderLikeBase': (context) => context.make({ kind: 'order' }),

  async 'modlang.copyKey'({ key }) {
    if (key === undefined) throw new Error(NO_KEY);
    await vscode.env.clipboard.writeText(key);
  },

  async 'modlang.extract'(context, given) {
    if (context.suggestedKey === undefined) throw new Error('Put the cursor in a text that is not a key yet.');
    const key = given.key ?? (await askFor('Key for this text', context.suggestedKey));
    if (key) await context.make({ kind: 'extract', key });
  },

  async 'modlang.renamePrefix'(context, given) {
    const prefixAtCursor = context.key?.replace(/[^.:-]*$/, '');
    const from = given.from ?? (await askFor('Prefix to rename', prefixAtCursor));
    if (!from) return;
    const to = given.to ?? (await askFor('New prefix', from));
    if (to) await context.make({ kind: 'renamePrefix', from, to });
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
          locations.map((location) => convert.asLocation(location)),
        ),
    ),
  ];
}

/** A dialog, since a message in the corner looks as if the rename had failed, or had been made. */
async function confirmRename(client: LanguageClient, { message, detail, places }: RenameQuestion): Promise<boolean> {
  // The harmless button comes first, since a second press of Enter would choose it.
  const answer = await vscode.window.showWarningMessage(
    message,
    { modal: true, detail },
    SHOW_THE_PLACE,
    RENAME_ANYWAY,
  );
  if (answer === SHOW_THE_PLACE)
    await showPlaces(places.map((location) => client.protocol2CodeConverter.asLocation(location)));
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
  const given: Given & Partial<TextTarget> = givenIn(argument);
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
    const make = async (edit: Edit): Promise<void> =>
      applyEdit(client, await client.sendRequest(MAKE_EDIT, { ...cursor, ...edit }));
    await command({ ...description, make }, given);
  });
}
