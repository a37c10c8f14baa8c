import type { Program } from '../csharp/program/program';
import type { Database } from '../db/database';
import type { Catalog } from '../translation/catalog';
import type { SourceFile } from '../text/sourceFile';
import type { ModLayout } from './layout';

/**
 * What a game's rules may know about the mod that they are applied to. A mod outlasts changes of its files, so whatever
 * is kept of it must be kept in a `query`.
 */
export interface ModView {
  readonly layout: ModLayout;
  readonly catalog: Catalog;
  readonly program: Program;
  readonly db: Database;
  /** If so, it is not known which keys the base files hold. */
  readonly hasSyntaxErrorInBase: boolean;
  /** The other mods at hand that the game loads together with it, the installed game among them. */
  modsLoadedWithIt(): readonly ModView[];
  /** Those of them whose translation keys it can use. */
  otherVisibleMods(): readonly ModView[];
  read(path: string): SourceFile | undefined;
}
