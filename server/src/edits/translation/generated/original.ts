import { EditRefusedError } from '../../../text/edit';
import type { LangFile } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import { reshape } from '../nesting/reshape';
import type { Source } from './comparison';

/** An editor may give a new file its own line ends, and trim it, when it saves. */
const asAnyEditorSaves = (text: string): string => text.replace(/[ \t\r]+$/gm, '').trimEnd();

/** Whether nesting the flat file gives the source, which then holds nothing that the flat file lacks. */
export function isOriginalOf(mod: Mod, output: LangFile, source: Source): boolean {
  try {
    return asAnyEditorSaves(reshape(mod, output, 'nest')) === asAnyEditorSaves(source.source.text);
  } catch (error) {
    if (error instanceof EditRefusedError) return false;
    throw error;
  }
}
