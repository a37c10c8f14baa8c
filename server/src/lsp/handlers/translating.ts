import { localeFor } from '../../edits/translation/locales';
import { percentOf, progressOf, textsToTranslate } from '../../features/translation/progress';
import { BadSheet } from '../../features/translation/spreadsheet/cells';
import { importRows } from '../../features/translation/spreadsheet/import';
import { columnOf, tryText } from '../../features/translation/table';
import { tasksIn } from '../../features/translation/tasks';
import { UnknownEncoding } from '../../host/sheetEncoding';
import { exportSheet, openSheet, rowsOf } from '../../host/sheetFile';
import { EditRefusedError } from '../../text/edit';
import { type Diagnostic, isSerious } from '../../text/diagnostic';
import type { Location } from '../../text/span';
import type { Mod } from '../../workspace/mod';
import { translatedLocalesOf } from '../../workspace/queries/coverage';
import { answering } from '../refusals';
import { pathOf, type Session } from '../session';
import type { LocaleOverview, ModOverview, TranslatorRequests } from '../translatorContract';
import { toWorkspaceEdit } from '../workspaceEdit';

type Method = keyof TranslatorRequests;
type Params<Name extends Method> = Parameters<TranslatorRequests[Name]>[0];
type Answer<Name extends Method> = ReturnType<TranslatorRequests[Name]>;

/** Serves the requests behind the side bar, the table and the spreadsheet commands. */
export function serveTranslating(session: Session): void {
  function on<Name extends Method>(
    method: Name,
    handle: (session: Session, params: Params<Name>) => Answer<Name> | Promise<Answer<Name>>,
  ): void {
    session.connection.onRequest(method, (params: Params<Name>) => answering(() => handle(session, params)));
  }

  on('modlang/overview', overview);
  on('modlang/work', workList);
  on('modlang/table', table);
  on('modlang/tryText', trial);
  on('modlang/export', exportToFile);
  on('modlang/import', importFromFile);
}

function overview(session: Session, { activeUri = '' }: Params<'modlang/overview'>): ModOverview[] {
  const activePath = pathOf(activeUri) ?? '';
  const overviews: ModOverview[] = [];
  for (const mod of session.workspace.mods) {
    const [baseFile] = mod.baseFiles;
    if (!baseFile) continue;
    const texts = textsToTranslate(mod);
    const locales = translatedLocalesOf(mod).map((locale): LocaleOverview => {
      const progress = progressOf(mod, locale, texts);
      return {
        locale,
        percent: percentOf(progress),
        missing: progress.missing.length,
        stale: progress.stale.length,
        faulty: seriousDiagnosticsIn(session, mod, locale).length,
        isActive: mod.langFile(activePath)?.locale === locale,
      };
    });
    overviews.push({
      uri: session.uriOf(baseFile.path),
      name: mod.layout.name,
      game: mod.game.title,
      total: texts.length,
      isActive: mod.files.has(activePath),
      locales,
    });
  }
  return overviews;
}

function workList(session: Session, { uri, locale }: Params<'modlang/work'>): Answer<'modlang/work'> {
  const mod = modAt(session, uri);
  const tasks = tasksIn(mod, locale, seriousDiagnosticsIn(session, mod, locale));
  return tasks.map(({ place, ...task }) => ({ ...task, location: session.toLspLocation(place) }));
}

function table(session: Session, { uri, locales }: Params<'modlang/table'>): Answer<'modlang/table'> {
  const mod = modAt(session, uri);
  const texts = textsToTranslate(mod);
  const available = translatedLocalesOf(mod);
  const wanted = locales ?? available.slice(0, 1);
  const shown = available.filter((locale) => wanted.includes(locale));
  const columns = shown.map((locale) => ({
    locale,
    cells: columnOf(mod, locale, seriousDiagnosticsIn(session, mod, locale), texts),
  }));
  return {
    available,
    keys: texts.map(({ key }) => key),
    base: texts.map(({ value }) => value ?? ''),
    columns,
  };
}

function trial(session: Session, { uri, key, locale, text }: Params<'modlang/tryText'>): Answer<'modlang/tryText'> {
  const mod = modAt(session, uri);
  const base = mod.catalog.exact(key, mod.baseLocale);
  if (!base) return { problems: [], previews: [] };
  return tryText(mod, base, locale, text);
}

function exportToFile(
  session: Session,
  { uri, locale, onlyWork, path }: Params<'modlang/export'>,
): ReturnType<typeof exportSheet> {
  session.catchUpWithDisk();
  const mod = modAt(session, uri);
  return exportSheet(path, mod, localeFor(mod, locale), onlyWork);
}

async function importFromFile(session: Session, params: Params<'modlang/import'>): Promise<Answer<'modlang/import'>> {
  const { uri, path, encoding, force = false } = params;
  try {
    // The mod may change while a workbook is read, so it is looked at afterwards.
    const file = await openSheet(path);
    session.catchUpWithDisk();
    const mod = modAt(session, uri);
    const locale = localeFor(mod, params.locale);
    const rows = rowsOf(file, mod, locale, encoding);
    const { changes, ...summary } = importRows(mod, locale, rows, force);
    return { edit: toWorkspaceEdit(session, changes), ...summary };
  } catch (error) {
    if (error instanceof UnknownEncoding) return { likelyEncoding: error.likely };
    if (error instanceof BadSheet) throw new EditRefusedError(`${path}: ${error.message} Nothing was changed.`);
    throw error;
  }
}

function modAt(session: Session, uri: string): Mod {
  const mod = session.find(uri)?.mod;
  if (!mod) throw new EditRefusedError('This file is not part of a mod.');
  return mod;
}

function seriousDiagnosticsIn(session: Session, mod: Mod, locale: string): (Diagnostic & Location)[] {
  const files = mod.langFiles.filter((file) => file.locale === locale);
  return files.flatMap(({ path }) => {
    const serious = session.diagnosticsIn(path).filter(isSerious);
    return serious.map((diagnostic) => ({ ...diagnostic, path }));
  });
}
