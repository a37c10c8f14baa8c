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
import type { TranslatorRequests } from '../translatorContract';
import { toWorkspaceEdit } from '../workspaceEdit';

type Eventually<Answer> = Answer | Promise<Answer>;

/** The requests behind the side bar, the table and the spreadsheet commands. */
export function serveTranslating(session: Session): void {
  function on<Method extends keyof TranslatorRequests>(
    method: Method,
    handle: (params: Parameters<TranslatorRequests[Method]>[0]) => Eventually<ReturnType<TranslatorRequests[Method]>>,
  ): void {
    session.connection.onRequest(method, (params: Parameters<TranslatorRequests[Method]>[0]) =>
      answering(() => handle(params)),
    );
  }

  function modAt(uri: string): Mod {
    const mod = session.find(uri)?.mod;
    if (!mod) throw new EditRefusedError('This file is not part of a mod.');
    return mod;
  }

  const diagnosticsIn = (mod: Mod, locale: string): (Diagnostic & Location)[] =>
    mod.langFiles
      .filter((file) => file.locale === locale)
      .flatMap(({ path }) =>
        session
          .diagnosticsIn(path)
          .filter(isSerious)
          .map((diagnostic) => ({ ...diagnostic, path })),
      );

  on('modlang/overview', ({ activeUri = '' }) =>
    session.workspace.mods.flatMap((mod) => {
      const [first] = mod.baseFiles;
      const texts = textsToTranslate(mod);
      const locales = translatedLocalesOf(mod).map((locale) => {
        const progress = progressOf(mod, locale, texts);
        return {
          locale,
          percent: percentOf(progress),
          missing: progress.missing.length,
          stale: progress.stale.length,
          faulty: diagnosticsIn(mod, locale).length,
          isActive: mod.langFile(pathOf(activeUri) ?? '')?.locale === locale,
        };
      });
      return first
        ? {
            uri: session.uriOf(first.path),
            name: mod.layout.name,
            game: mod.game.title,
            total: texts.length,
            isActive: mod.files.has(pathOf(activeUri) ?? ''),
            locales,
          }
        : [];
    }),
  );

  on('modlang/work', ({ uri, locale }) => {
    const mod = modAt(uri);
    return tasksIn(mod, locale, diagnosticsIn(mod, locale)).map(({ place, ...item }) => ({
      ...item,
      location: session.toLspLocation(place),
    }));
  });

  on('modlang/table', ({ uri, locales }) => {
    const mod = modAt(uri);
    const texts = textsToTranslate(mod);
    const available = translatedLocalesOf(mod);
    const shown = locales ? available.filter((it) => locales.includes(it)) : available.slice(0, 1);
    const columns = shown.map((locale) => ({
      locale,
      cells: columnOf(mod, locale, diagnosticsIn(mod, locale), texts),
    }));
    return {
      available,
      keys: texts.map(({ key }) => key),
      base: texts.map(({ value }) => value ?? ''),
      columns,
    };
  });

  on('modlang/tryText', ({ uri, key, locale, text }) => {
    const mod = modAt(uri);
    const base = mod.catalog.exact(key, mod.baseLocale);
    return base ? tryText(mod, base, locale, text) : { problems: [], previews: [] };
  });

  on('modlang/export', ({ uri, locale, onlyWork, path }) => {
    session.catchUpWithDisk();
    const mod = modAt(uri);
    return exportSheet(path, mod, localeFor(mod, locale), onlyWork);
  });

  on('modlang/import', async ({ uri, locale: typed, path, encoding, force = false }) => {
    try {
      // The mod may change while a workbook is read, so it is looked at afterwards.
      const file = await openSheet(path);
      session.catchUpWithDisk();
      const mod = modAt(uri);
      const locale = localeFor(mod, typed);
      const { changes, ...outcome } = importRows(mod, locale, rowsOf(file, mod, locale, encoding), force);
      return { edit: toWorkspaceEdit(session, changes), ...outcome };
    } catch (error) {
      if (error instanceof UnknownEncoding) return { likelyEncoding: error.likely };
      throw error instanceof BadSheet ? new EditRefusedError(`${path}: ${error.message} Nothing was changed.`) : error;
    }
  });
}
