// Bundled into a file of its own, which is loaded only for a workbook. See scripts/build.ts.

export { unzipSync, zipSync } from 'fflate';
export { default as readXlsx } from 'read-excel-file/universal';
export { default as writeXlsx } from 'write-excel-file/universal';
