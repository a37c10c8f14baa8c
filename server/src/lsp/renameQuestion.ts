// Asks whether a rename is to be made although it leaves places behind.

import type { Rename } from '../edits/translation/rename';
import type { Renaming } from '../edits/translation/rename/mapping';
import { type Location, textOf } from '../text/span';
import { counted, excerpt, quoted } from '../text/wording';
import type { Mod } from '../workspace/mod';
import { describeLocation } from '../workspace/queries/locations';
import { CONFIRM_RENAME, inert, RENAME_ANYWAY, type RenameQuestion, SHOW_THE_PLACE } from './contract';
import type { Session } from './session';

const MAX_DESCRIBED = 4;

export async function confirmRename(session: Session, mod: Mod, renaming: Renaming, result: Rename): Promise<boolean> {
  const { connection, client, options } = session;
  const question = questionFor(session, mod, renaming, result);
  if (options.confirmsRenames) return (await connection.sendRequest(CONFIRM_RENAME, question)) === true;

  const [place] = client.window?.showDocument?.support ? question.places : [];
  const actions = (place ? [SHOW_THE_PLACE, RENAME_ANYWAY] : [RENAME_ANYWAY]).map((title) => ({ title }));
  const answer = await connection.window.showWarningMessage(`${question.message}\n\n${question.detail}`, ...actions);
  if (place && answer?.title === SHOW_THE_PLACE)
    await connection.window.showDocument({ uri: place.uri, selection: place.range, takeFocus: true });
  return answer?.title === RENAME_ANYWAY;
}

function questionFor(session: Session, mod: Mod, { from }: Renaming, { breakages, leftovers }: Rename): RenameQuestion {
  const sourceAt = (place: Location): string => excerpt(textOf(mod.read(place.path)?.text ?? '', place));
  const concerns = [
    ...breakages,
    ...leftovers.map((place) => ({ ...place, reason: `${sourceAt(place)} may mean the old key, and would stay.` })),
  ];
  const paragraphs = concerns.slice(0, MAX_DESCRIBED).map((it) => `On ${describeLocation(mod, it)}:\n${it.reason}`);
  if (concerns.length > MAX_DESCRIBED) paragraphs.push(`And ${concerns.length - MAX_DESCRIBED} more.`);

  const risk =
    breakages.length > 0
      ? `${counted(breakages.length, 'place')} would break`
      : `${counted(leftovers.length, 'place')} may break`;
  return {
    message: inert(`${quoted(from)} is not renamed yet: ${risk}.`),
    detail: inert(paragraphs.join('\n\n')),
    places: concerns.map((place) => session.toLspLocation(place)),
  };
}
