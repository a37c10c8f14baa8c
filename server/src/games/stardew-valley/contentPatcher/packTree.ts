import type { Tree } from '../../../syntax/tree';
import { memoizeLast } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import { fileFormat } from '../translation/langFile';

/** Several readers go over one file in a row. Trees are large, so only the last one is kept. */
export const treeOf = memoizeLast((file: SourceFile): Tree => fileFormat.parse(file.text));
