import { memoizeWeak } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../modView';
import { isForContentPatcher } from '../contentPatcher/contentPack';

/** Going through all texts, or handing the table to someone else. `Any()` only asks whether there are texts. */
const READS_ANY_KEY = /\.Get(Translations|Keys)\(\)(?!\s*\.Any\(\))|(?<!Init\([\w.]*)\.Translation\s*[,)]/;

/** StardewUI looks up the keys that its view files name as `{#key}`, and those files are not read here. */
const REGISTERS_VIEWS = /\.RegisterViews\(/;

const readsAnyKey = memoizeWeak(({ text }: SourceFile) => READS_ANY_KEY.test(text) || REGISTERS_VIEWS.test(text));

/** A pack for another framework is read by that framework's rules. */
export function implicitUses(mod: ModView): () => boolean {
  const { files } = mod.program;
  const isUnseen = files.length > 0 ? files.some(readsAnyKey) : !isForContentPatcher(mod);
  return () => isUnseen;
}
