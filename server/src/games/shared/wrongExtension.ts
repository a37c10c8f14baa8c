import { nameOf } from '../../text/paths';
import type { UnloadedFile } from '../../mods/layout';

/** The endings that editors, and Windows when it hides extensions, give a lang file. The list is our own. */
const WRONG_ENDING = /(\.h?json\.(txt|h?json)|\.txt\.h?json|\.json[c5]|\.txt)$/i;

/** The path that a lang file was meant to have, if its ending is one of the usual slips. */
export function withRightExtension(path: string, extension: string): string | undefined {
  if (!WRONG_ENDING.test(path)) return undefined;
  return path.replace(WRONG_ENDING, extension);
}

/** Describes a file that the game ignores for its ending. `siblings` are the mod's other files. */
export function wrongExtension(path: string, betterPath: string, siblings: readonly string[]): UnloadedFile {
  const rightName = nameOf(betterPath);
  const ignored = `The game ignores ${nameOf(path)}`;
  const isRightNameTaken = siblings.some((sibling) => sibling.toLowerCase() === betterPath.toLowerCase());
  if (isRightNameTaken) {
    return { path, severity: 'info', message: `${ignored} and loads ${rightName}. Move what is needed there.` };
  }
  const message = `${ignored}, so no player sees these texts. Rename it to ${rightName}.`;
  return { path, severity: 'warning', message, betterPath };
}
