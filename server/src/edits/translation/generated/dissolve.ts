import { editFile, EditRefusedError, type FileChange } from '../../../text/edit';
import { lineBreakOf } from '../../../text/lines';
import { pathFrom } from '../../../text/paths';
import type { Mod } from '../../../workspace/mod';
import { writeFile } from '../../files';
import { reshape } from '../nesting/reshape';
import { ChangedByHand, refuseIfBroken } from './build';
import { compareComments } from './comments';
import { compareWithOutput, describeHandChanges, type Source } from './comparison';
import { isOriginalOf } from './original';
import { recordPathFor } from './record';

/** Makes the flat file the only one again. It stays as it is unless the source has been edited since it was made. */
export function dissolveSource(mod: Mod, source: Source): { text: string; changes: FileChange[] } {
  refuseIfBroken(source);
  const { output, record, isCurrent, byHand } = compareWithOutput(mod, source);
  const name = pathFrom(mod.layout.root, source.output);
  if (byHand) {
    const advice = 'Carry them into the source, or overwrite them, first.';
    throw new ChangedByHand(`${name} has changes that its source lacks: ${describeHandChanges(byHand)}. ${advice}`);
  }
  const deletions = [source.path, recordPathFor(source.path)]
    .filter((path) => mod.read(path))
    .map((path): FileChange => ({ kind: 'delete', path }));
  // An edit that changes nothing still names the file that is left, and fails if that has changed in the meantime.
  const keep = editFile(source.output, []);
  if (output && isCurrent && isOriginalOf(mod, output, source))
    return { text: output.source.text, changes: [keep, ...deletions] };

  if (output?.source.encoding.isLossy)
    throw new EditRefusedError(`${name} is not valid UTF-8. Save it as UTF-8 first.`);
  if (output && compareComments(mod, source, output, record).added.length > 0)
    throw new ChangedByHand(`${name} has comments that its source lacks. Copy them there, or remove them, first.`);

  const model = output ?? source;
  const text = reshape(mod, source, 'flatten').replace(/\r?\n/g, lineBreakOf(model.source.text));
  const [write = keep] = writeFile(mod, source.output, text);
  return { text, changes: [write, ...deletions] };
}
