import { nameOf } from '../../text/paths';
import type { UnloadedFile } from '../layout';

/** What editors, and Windows when it hides extensions, make of a lang file's name. */
const WRONG_ENDING = /(\.h?json\.(txt|h?json)|\.txt\.h?json|\.json[c5]|\.txt)$/i;

/** The path that a lang file was meant to have, if its ending is one of the usual slips. */
export function withRightExtension(path: string, extension: string): string | undefined {
  return WRONG_ENDING.test(path) ? path.replace(WRONG_ENDING, extension) : undefined;
}

/** `siblings` are the mod's other files. */
export function wrongExtension(path: string, betterPath: string, siblings: readonly string[]): UnloadedFile {
  const rightName = nameOf(betterPath);
  const ignored = `The game ignores ${nameOf(path)}`;
  if (siblings.some((sibling) => sibling.toLowerCase() === betterPath.toLowerCase()))
    return { path, severity: 'info', message: `${ignored} and loads ${rightName}. Move what is needed there.` };
  const message = `${ignored}, so no player sees these texts. Rename it to ${rightName}.`;
  return { path, severity: 'warning', message, betterPath };
}
