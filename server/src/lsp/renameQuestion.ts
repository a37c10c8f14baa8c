// Asks whether a rename is to be made although it leaves something behind.

import type { Breakage } from '../edits/translation/rename/leftovers';
import { type Location, textOf } from '../text/span';
import { counted, excerpt, quoted } from '../text/wording';
import type { Mod } from '../workspace/mod';
import { describeLocation } from '../workspace/queries/locations';
import { CONFIRM_RENAME, inert, RENAME_ANYWAY, type RenameQuestion, SHOW_THE_PLACE } from './contract';
import type { Session } from './session';

const MAX_DESCRIBED = 4;

/** What a rename of anything cannot mend. */
export interface Concerns {
  readonly oldName: string;
  /** What is renamed, such as "key". */
  readonly noun: string;
  /** Places that surely mean the old name, and that stay as they are. */
  readonly breakages: readonly Breakage[];
  /** Places that may. */
  readonly leftovers: readonly Location[];
  /** What lies outside the mod, such as saved games. Its place is the definition. */
  readonly warning?: Breakage | undefined;
}

export function hasConcerns({ breakages, leftovers, warning }: Concerns): boolean {
  return breakages.length > 0 || leftovers.length > 0 || warning !== undefined;
}

export async function confirmRename(session: Session, mod: Mod, concerns: Concerns): Promise<boolean> {
  const { connection, client, options } = session;
  const question = questionFor(session, mod, concerns);
  if (options.confirmsRenames) return (await connection.sendRequest(CONFIRM_RENAME, question)) === true;

  const shown = client.window?.showDocument?.support ? question.places[0] : undefined;
  const titles = shown ? [SHOW_THE_PLACE, RENAME_ANYWAY] : [RENAME_ANYWAY];
  const actions = titles.map((title) => ({ title }));
  const answer = await connection.window.showWarningMessage(`${question.message}\n\n${question.detail}`, ...actions);
  if (shown && answer?.title === SHOW_THE_PLACE) {
    await connection.window.showDocument({ uri: shown.uri, selection: shown.range, takeFocus: true });
  }
  return answer?.title === RENAME_ANYWAY;
}

function questionFor(session: Session, mod: Mod, concerns: Concerns): RenameQuestion {
  const { oldName, noun, breakages, leftovers, warning } = concerns;
  const places = [...breakages, ...leftovers.map((location) => asDoubt(location, noun, mod))];
  const paragraphs = places
    .slice(0, MAX_DESCRIBED)
    .map((place) => `On ${describeLocation(mod, place)}:\n${place.reason}`);
  if (places.length > MAX_DESCRIBED) paragraphs.push(`And ${places.length - MAX_DESCRIBED} more.`);
  if (warning !== undefined) paragraphs.unshift(warning.reason);
  const toShow = warning ? [...places, warning] : places;
  return {
    message: inert(`${quoted(oldName)} is not renamed yet: ${riskOf(concerns)}.`),
    detail: inert(paragraphs.join('\n\n')),
    places: toShow.map((place) => session.toLspLocation(place)),
  };
}

function asDoubt(location: Location, noun: string, mod: Mod): Breakage {
  const isWholeFile = location.end === 0;
  const subject = isWholeFile ? 'This file' : excerpt(textOf(mod.read(location.path)?.text ?? '', location));
  return { ...location, reason: `${subject} may mean the old ${noun}, and would stay.` };
}

function riskOf({ breakages, leftovers }: Concerns): string {
  if (breakages.length > 0) return `${counted(breakages.length, 'place')} would break`;
  if (leftovers.length > 0) return `${counted(leftovers.length, 'place')} may break`;
  return 'not everything can follow';
}
